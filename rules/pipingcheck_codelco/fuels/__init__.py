"""Chapter 6.3: fuel."""
