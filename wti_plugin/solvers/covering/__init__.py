"""Threshold covering: the cheapest plan that lifts every itinerary to a value, and searches on it."""
