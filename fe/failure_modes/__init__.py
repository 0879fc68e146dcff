"""Naming the failure mode, once the analysis has ended."""
