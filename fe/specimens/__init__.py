"""Models of tests on reinforced concrete, with the elements and the materials of a beam's slab."""
