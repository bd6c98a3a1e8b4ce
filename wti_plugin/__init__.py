"""Wildlife trafficking interdiction: models, solvers and their QGIS Processing algorithms."""
