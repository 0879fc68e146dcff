"""Material laws at a point: steel and concrete."""
