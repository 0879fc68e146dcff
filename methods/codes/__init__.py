"""The rule sets that engineers design with. Each checks a whole beam."""
