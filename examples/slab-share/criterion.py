def slip_of_1_mm(state):
    """The greatest slip of any stud, as a share of 1 mm."""
    return abs(state.stud_slip).max() / 1.0
