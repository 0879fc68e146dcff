"""Checks that the parts of a beam file fit together."""
