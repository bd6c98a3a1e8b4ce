"""The planning panel.

`session`, `question`, `workbench`, `national_bench`, `curve`, `edits`, `scene`, `screen`, `advice` and
`wording` hold its logic and import no Qt.
`launcher` and `dock` import no third-party library, so the panel can say which are missing.
"""
