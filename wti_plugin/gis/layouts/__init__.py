"""A stored result as a print layout."""
