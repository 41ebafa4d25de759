"""Chapter 6.1: piping."""
