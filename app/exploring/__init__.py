"""Questions that take many beams to answer: where an opening may go, and which case is the lightest that passes."""
