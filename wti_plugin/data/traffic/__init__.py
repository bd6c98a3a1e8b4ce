"""Seats and flights a week: from published tables to the routes, and from the routes to a network."""
