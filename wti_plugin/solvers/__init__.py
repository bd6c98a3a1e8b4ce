"""Exact methods that find the best plan for a game. Imports no QGIS."""
