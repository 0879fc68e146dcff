"""Specimens and laboratory tests, with their data and credit."""
