"""Reading a load path: what is measured, when the analysis stops, and what failed."""
