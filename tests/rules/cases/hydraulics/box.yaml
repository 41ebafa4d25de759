# Inlet and outlet are 1 m flumes at 1 m3/s: the critical depth is 0.4671 m, and the critical energy 0.7007 m.
given: {kind: transfer, line.service: slurry, line.width: 1 m, line.flow: 1 m3/s, line.solids_density: 2700 kg/m3, line.temperature: 20 °C}

box.residence-time:
  pass: {volume: 100 m3}
  fail: [{volume: 50 m3}, {volume: 100 m3, line.flow_max: 2 m3/s}]
  limit: [{volume: 60 m3}, {volume: 150 m3, kind: pump, line.frothy: yes, line.froth_factor: 1.25},
          {volume: 75 m3, line.frothy: yes, line.froth_factor: 1.25}]
  missing: {}

box.evacuation-velocity:
  given: {kind: pump, line.d50: 1 mm}
  pass: {suction_area: 4 m2}
  fail: [{suction_area: 12 m2}, {suction_area: 4 m2, line.flow_min: 0.2 m3/s}]
  limit: {suction_area: 8.755118776 m2}
  missing: {}
  not-applicable: {kind: transfer}

box.wall-slope:
  given: {kind: pump}
  pass: {wall_slope: 60 °}
  fail: {wall_slope: 30 °}
  limit: {wall_slope: 45 °}
  missing: {}
  not-applicable: {kind: transfer}

box.lining:
  given: {kind: pump, process: grinding}
  pass: {lining: 3/8 in}
  fail: [{lining: 1/4 in}, {lining: none}]
  limit: [{lining: 9.5 mm}, {lining: 0.25 in, process: flotation}]
  missing: {}
  not-applicable: {process: other}

box.overflow:
  given: {kind: pump}
  pass: {weir_length: 30 m}
  warn: {weir_length: 2 m}
  limit: {weir_length: 20.90387227 m}
  missing: {}
  not-applicable: {kind: transfer}

box.submergence:
  given: {kind: pump, line.width: , line.inner_diameter: 100 mm, line.flow: 0.01570796327 m3/s}
  pass: {submergence: 1 m}
  warn: {submergence: 0.3 m}
  limit: {submergence: 0.5644332752 m}
  missing: {}
  not-applicable: {kind: transfer}

box.fittings: {}

box.drop:
  pass: {drop: 2 m}
  warn: {drop: 1 m}
  limit: {drop: 1.200704527 m}
  missing: {}
  not-applicable: {kind: pump}

box.width:
  pass: {width: 3 m}
  fail: [{width: 2 m}, {width: 3 m, other.width: 1.5 m}]
  limit: {width: 2.5 m}
  missing: {}
  not-applicable: {kind: pump}

box.length:
  given: {drop: 1.5 m, other.flow: 1.984251315 m3/s, other.slope: 1 %, other.manning_n: 0.01}
  pass: {length: 6 m}
  fail: {length: 4 m}
  limit: {length: 5.068181509 m}
  missing: {}
  not-applicable: {kind: pump}

box.outlet-height:
  pass: {line.wall_height: 1 m}
  fail: {outlet_height: 0.75 m}
  limit: {outlet_height: 0.8408454323 m}
  missing: {}
  not-applicable: {line.width: }

box.cushion:
  pass: {drop: 1.5 m, cushion_depth: 0.5 m}
  warn: [{drop: 1.5 m, cushion_depth: 0 m}, {drop: 0.2 m, cushion_depth: 0.2 m}]
  limit:
    - {cushion_depth: 0.0845514748 m, drop: 1.915448525 m}
    - {cushion_depth: 0.6764117984 m, drop: 1.323588202 m}
  missing: {drop: 1.5 m}
  not-applicable: {kind: pump}

box.freeboard:
  given: {other.flow: , other.stated.velocity: 3 m/s}
  pass: {freeboard: 1 m}
  fail: {freeboard: 0.5 m}
  limit:
    - {freeboard: 0.9174311927 m}
    - {freeboard: 1.376146789 m, other.frothy: yes}
    - {freeboard: 0.3 m, other.stated.velocity: 1 m/s}
  missing: {}
  not-applicable: {kind: pump}

box.upflow:
  given: {line.d95: 1 mm}
  pass: {upflow_area: 4 m2}
  fail: {upflow_area: 9 m2}
  limit: {upflow_area: 7.004095021 m2}
  missing: {upflow_area: 4 m2, line.d95: }
  not-applicable: {}

box.outlet-vent:
  given: {line.width: , line.inner_diameter: 400 mm}
  pass: {vent_distance: 3 m}
  fail: [{vent_distance: 1 m}, {vent_distance: none}]
  limit: {vent_distance: 2 m, is: fail}
  missing: {}
  not-applicable: {line.width: 1 m}
