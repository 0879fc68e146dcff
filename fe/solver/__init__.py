"""Equilibrium, path following and buckling of any structure. Nothing here is compiled, or knows of beams."""
