"""Adaptive refinement of the mesh, and the estimate of its error."""
