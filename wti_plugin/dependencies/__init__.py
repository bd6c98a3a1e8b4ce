"""Finding and installing the Python libraries that QGIS does not ship."""
