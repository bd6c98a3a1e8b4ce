"""Ways round faults and gaps in QGIS. Each module's docstring ends with the version that would let it go.

That reads "Needed before QGIS 3.26", or "Needed in every QGIS" where no version is known to mend it. A test
asks for a module's removal once the plugin's oldest QGIS no longer needs it.
"""
