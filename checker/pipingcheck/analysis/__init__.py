"""The design as rules see it: every subject with its given, inherited and recomputed values."""
