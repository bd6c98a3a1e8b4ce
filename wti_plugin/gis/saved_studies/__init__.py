"""Results that last: their records in layers and files, their inputs found again, and Save Study."""
