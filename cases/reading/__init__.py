"""What turns a person's file into plain data: text, units, keys and errors."""
