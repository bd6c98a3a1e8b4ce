"""A roll-out over years, as a weighted sum in which each year is a game."""
