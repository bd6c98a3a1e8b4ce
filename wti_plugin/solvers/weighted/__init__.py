"""The best plan for a weighted sum of several games."""
