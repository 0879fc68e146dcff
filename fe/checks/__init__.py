"""The second opinion: each answer set against what the beam's file allows, by other mechanics than the model's."""
