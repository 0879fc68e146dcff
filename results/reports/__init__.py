"""HTML pages and tables of text."""
