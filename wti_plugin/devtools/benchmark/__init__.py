"""The benchmark: `jobs` lists what to measure, `measure` does it, and `summary` reports."""
