storage.standard:
  given: {fluid.service: water}
  pass:
    - {standard: AWWA D103}
    - {standard: API 650, fluid.service: solution}
    - {standard: NCC 20, fluid.service: fuel}
  fail: [{standard: API 650}, {standard: API 650, fluid.service: fuel}]
  missing: {}
  not-applicable: {fluid.service: air}

storage.drain: {}
