"""Chapter 6.2: hydraulics."""
