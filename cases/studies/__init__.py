"""Many beams at once: grids, samples, tables and the built-in studies."""
