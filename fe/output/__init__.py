"""From an assessed equilibrium path to the figures, arrays and warnings of the result."""
