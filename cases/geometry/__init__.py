"""The shape of the steel: cross-sections, the outlines of openings, and mirror images."""
