"""MIRAC: work on a text beside its translation, whoever made it."""
