fitting.half-coupling:
  pass: {type: coupling}
  fail: {type: half-coupling}
  missing: {}

fitting.reducing-tee:
  given: {type: reducing-tee, line.size: 8 in}
  pass: {size: 6 in}
  fail: {size: 3 in}
  limit: {size: 4 in}
  missing: {}
  not-applicable: {type: olet}

fitting.standard:
  not-applicable: {regime: free-surface}
