route.under-slab:
  pass: {installation: rack}
  fail: {installation: bajo losa}
  missing: {}

route.second-choice:
  given: {installation: buried}
  not-applicable: {installation: rack}

route.bedding:
  given: {installation: grade, bedding: 150 mm, bedding_grain: 10 mm}
  pass: {}
  fail: [{bedding: none}, {bedding_grain: 1 in}]
  limit: [{bedding: 10 cm}, {bedding_grain: 0.5 in}]
  missing: {bedding: }
  not-applicable: [{installation: rack}, {supports: [{}]}]

route.stagnant-zones:
  given: {service: slurry}
  limit: {site.ambient_min: 0 °C, service: water, is: not-applicable}
  not-applicable: {service: air}
