"""Tables to styled layers. Begin at `writing`; `delivery` keeps a run from harming any file."""
