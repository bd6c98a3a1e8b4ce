"""From the shared parameters to the core's objects. Imports numpy, so import it inside `execute`."""
