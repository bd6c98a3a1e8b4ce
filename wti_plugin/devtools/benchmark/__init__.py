"""The benchmark. Each file in `sections` measures one thing, and reports it."""
