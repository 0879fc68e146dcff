"""Tracing the equilibrium path through the stages of the history, under load or heat."""
