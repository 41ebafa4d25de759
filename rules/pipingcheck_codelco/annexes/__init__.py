"""Chapter 7: the annexes."""
