"""The planning panel.

`session`, `workbench`, `curve`, `edits`, `scene`, `screen` and `wording` hold its logic and import no Qt.
`launcher` and `dock` import no third-party library, so the panel can say which are missing.
"""
