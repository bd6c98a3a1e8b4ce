"""What a result remembers of itself, as plain data. The menu reads it, so it imports no library."""
