"""From the answers of the codes and of FE to one that can be signed."""
