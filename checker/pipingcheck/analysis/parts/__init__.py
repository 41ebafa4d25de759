"""The engineering of a line, a field to a file. Each part reads only those before it, in `Line`'s order."""
