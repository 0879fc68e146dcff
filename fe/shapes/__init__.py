"""The imperfect shape that a model starts from."""
