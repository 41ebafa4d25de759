"""The rule API, rule packs and addenda, and the judging of a design. It knows no clause."""
