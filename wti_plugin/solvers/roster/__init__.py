"""The best shares of days on which to screen flights. `search.py` is the way in."""
