"""Features out: `table` describes a layer, `sink` writes it, and `writers` does both for each result."""
