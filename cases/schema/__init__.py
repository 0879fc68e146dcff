"""The tables of a beam file, each with its keys, units and defaults."""
