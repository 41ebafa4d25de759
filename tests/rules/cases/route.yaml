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

pipeline.isolation:
  given: {role: gravity-main}
  not-applicable: {role: general}

pipeline.crossings:
  given: {role: pipeline}
  not-applicable: {role: general}

pipeline.anchors:
  given: {role: pipeline}
  not-applicable: {role: general}

station.spacing:
  given: {kind: water, setting: process-building}
  pass: {distance: 20 m}
  fail: {distance: 28 m}
  limit: [{distance: 25 m}, {distance: 30 m, setting: other}, {distance: 50 m, setting: conveyor}]
  missing: {}
  not-applicable: {kind: shower}

station.hose:
  given: {kind: water, hose_length: 20 m, line.size: 2 in, quick_coupling: yes, block_valve: yes}
  pass: {}
  fail: [{quick_coupling: no}, {block_valve: no}, {hose_length: 10 m}]
  limit: [{hose_length: 15 m}, {line.size: 1 in}, {line.size: 3/4 in, kind: air}]
  missing: {hose_length: }
  not-applicable: {kind: shower}
