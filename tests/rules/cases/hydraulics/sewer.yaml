given: {service: sewage}

sewer.separation:
  pass: {sewer_clearance: 0.5 m}
  fail: {sewer_clearance: -0.2 m}
  limit: {sewer_clearance: 30 cm}
  missing: {}
  not-applicable: {service: water}

sewer.cover:
  given: {installation: buried}
  pass: {cover: 1.5 m}
  fail: {cover: 0.6 m}
  limit: {cover: 1 m}
  missing: {}
  not-applicable: {installation: rack}

sewer.manholes:
  given: {regime: free-surface}
  pass: {manhole_spacing: 60 m}
  fail: {manhole_spacing: 120 m}
  limit: {manhole_spacing: 100 m}
  missing: {}
  not-applicable: {regime: pressure}

sewer.design-flow:
  given: {people: 240}
  pass: {flow: 10 m3/h}
  fail: {flow: 1.5 m3/h}
  limit: [{flow: 6 m3/h}, {flow: 4.8 m3/h, demand_basis: desert}, {flow: 4 m3/h, demand_basis: camp}]
  missing: {}
  not-applicable: {service: water}

sewer.pipe:
  given: {material: pvc}
  pass: {size: 160 mm}
  fail: [{size: 110 mm}, {size: 8 in, material: concrete}]
  limit: {size: 6 in}
  missing: {}
  not-applicable: {service: water}

sewer.velocity:
  pass: {stated.velocity: 1 m/s}
  warn: {stated.velocity: 2 m/s}
  limit: [{stated.velocity: 0.5 m/s}, {stated.velocity: 1.5 m/s}]
  missing: {}
  not-applicable: {service: water}

sanitary.plants:
  not-applicable: {service: water}
