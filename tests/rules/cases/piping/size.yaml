size.banned-diameter:
  pass: [{size: 4 in}, {size: 110 mm, material: hdpe}]
  fail:
    - {size: 3/8 in}
    - {size: 1 1/4 in}
    - {size: DN65}
    - {size: 3 1/2 in}
    - {size: 5 in}
    - {size: 7 in}
    - {size: 9 in}
    - {size: 75 mm}
  missing: [{}, {size: 40 mm}]
  not-applicable: {width: 1 m}

size.buried-minimum:
  given: {installation: buried, size: 4 in}
  pass: [{}, {size: 8 in, installation: }]
  fail: [{size: 1 1/2 in}, {size: 50 mm, material: hdpe}]
  limit: [{size: 2 in}]
  missing: [{size: }, {size: 1 in, installation: }]
  not-applicable: {installation: rack}

size.overhead-minimum:
  given: {installation: rack, size: 1 in, length: 20 m}
  pass: [{size: 3 in, length: }, {length: 3 m}]
  fail: [{}, {installation: overhead}, {size: 1/2 in, length: }]
  limit: [{size: 2 in}, {size: 3/4 in, length: 2 m}, {length: 6 m}, {length: 19.68503937 ft}]
  missing: {length: }
  not-applicable: [{installation: grade}, {role: instrument}]

size.absolute-minimum:
  given: {service: water, size: 1/2 in}
  pass: {size: 2 in}
  fail: {}
  limit: {size: 3/4 in}
  missing: [{size: }, {service: }]
  not-applicable: [{service: steam}, {role: instrument}, {role: valve-air}, {role: equipment-connection}]
