"""Mechanics by hand: statics, stress-strain curves, plastic resistance and elastic buckling of the member."""
