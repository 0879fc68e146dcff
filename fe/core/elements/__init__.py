"""Membranes, shells and springs."""
