def share(beam, opening, *, a=0.3, b=1.0, c=0.0):
    """The share from the odds r = a (h_c/h_t)^b (f_c/30)^c, where h_t is the depth of the top tee."""
    top_tee = beam.section.depth - opening.top
    odds = a * (beam.slab.thickness / top_tee) ** b * (beam.slab.fc / 30) ** c
    return odds / (1 + odds)
