"""The published formulations, as Pyomo models."""
