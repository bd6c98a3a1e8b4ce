"""One function for each question that a user asks, from a game to its answer. Imports no QGIS."""
