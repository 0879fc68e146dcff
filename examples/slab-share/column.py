def slab_share(result):
    """The slab's share of the shear at the centre of the opening."""
    cut = result.cut(result.beam.holes[0].x)
    return cut["slab"]["V_kN"] / cut["total"]["V_kN"]
