"""Scenes, elevations and graphs, drawn from plain arrays."""
