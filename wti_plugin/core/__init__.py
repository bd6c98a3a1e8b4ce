"""The network, the game and its exact evaluator. Imports neither QGIS nor a solver."""
