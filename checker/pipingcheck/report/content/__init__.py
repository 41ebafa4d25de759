"""What every format says: one document of plain values, and its sentences."""
