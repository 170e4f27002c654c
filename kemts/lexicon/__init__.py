"""The lexicon: its format, its compiler, and the tools that keep it."""
