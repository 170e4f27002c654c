"""Explanations drawn for a person, on a terminal or a page."""
