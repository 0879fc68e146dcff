"""Regenerating the figures and tables of the five source papers."""
