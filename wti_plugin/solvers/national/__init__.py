"""One plan for many flows, with habits, shares of days, years and scenarios. `search.py` has the model."""
