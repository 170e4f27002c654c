"""`kemts console`: translate, see why, and fix it."""
