"""What the QGIS layers and the briefing's map share: great circles, colours and legend texts. No QGIS."""
