"""One review against an earlier one."""
