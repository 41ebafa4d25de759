format: 1
name: Division
change:
  size.buried-minimum: {force: should, reason: Local practice}
