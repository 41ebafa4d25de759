"""What the consultant must do: one comment for each cause, followed from one revision to the next."""
