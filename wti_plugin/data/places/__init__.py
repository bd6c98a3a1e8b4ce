"""From the names that people give places to the airports that they stand for."""
