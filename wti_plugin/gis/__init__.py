"""Everything that touches QGIS layers, tasks and styles."""
