"""The direct solution of sparse symmetric equations."""
