"""Geometric imperfections: local and global buckling modes, and the shapes that a file states."""
