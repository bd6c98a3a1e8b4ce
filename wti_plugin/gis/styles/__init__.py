"""Symbols, labels and legends. A style is a function that takes a layer."""
