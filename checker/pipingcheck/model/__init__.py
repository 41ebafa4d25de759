"""The design as data: one model a subject, with quantities, sizes and the pipe catalogue."""
