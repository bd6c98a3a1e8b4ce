"""Commands behind the make targets. Left out of the packaged plugin."""
