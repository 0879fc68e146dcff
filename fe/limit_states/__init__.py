"""The criteria and limits that are watched along the equilibrium path, and the rule that reads a capacity from it."""
