"""From a beam and its mesh to a structure that can be loaded."""
