"""The briefing: one self-contained HTML file with a map and charts. No QGIS."""
