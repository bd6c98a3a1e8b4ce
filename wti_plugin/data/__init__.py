"""Public and users' data, read into checked tables. Nothing here imports QGIS."""
