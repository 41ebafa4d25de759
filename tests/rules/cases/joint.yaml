joint.vibration:
  given: {service: water, conditions: vibration}
  pass: {joint: butt-weld, valves: [{ends: flanged}]}
  fail: [{joint: threaded}, {joint: butt-weld, valves: [{ends: butt-weld}]}]
  limit: {operating_pressure: 1400 kPa, service: steam, conditions: none, joint: threaded, is: not-applicable}
  missing: {}
  not-applicable: {conditions: none}

joint.threaded-size:
  given: {joint: threaded}
  pass: {size: 1 in}
  fail: {size: 3 in}
  limit: {size: 2 in}
  missing: {}
  not-applicable: {joint: flanged}

joint.buried:
  given: {installation: buried, material: hdpe}
  pass:
    - {joint: butt-fusion, size: 110 mm}
    - {joint: electrofusion, size: 50 mm}
    - {joint: butt-weld, material: carbon-steel}
  warn:
    - {joint: threaded, material: }
    - {joint: butt-fusion, size: 50 mm}
    - {joint: electrofusion, size: 75 mm}
  limit: [{outside_diameter: 63 mm, joint: butt-fusion}, {outside_diameter: 63 mm, joint: electrofusion}]
  missing: {}
  not-applicable: {installation: rack}

joint.grooved:
  given: {service: slurry}
  pass: [{joint: flanged}, {joint: grooved, service: lime}]
  warn: {joint: butt-weld}
  fail: {joint: flanged, service: lime}
  missing: {}
  not-applicable: {role: pipeline}

joint.acid-flange-guard:
  given: {service: acid}
  not-applicable: {service: water}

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

gasket.thickness:
  given: {gasket: fibre, flange_class: 150, flange_face: raised, size: 12 in, design_temperature: 60 °C}
  pass:
    - {gasket_thickness: 1/16 in}
    - {gasket_thickness: 1/8 in, size: 14 in}
    - {gasket_thickness: 3.2 mm, flange_class: 125, gasket_shape: full-face}
    - {gasket_thickness: 1.6 mm, flange_class: 250, gasket_shape: ring}
    - {gasket: spiral-wound}
  fail:
    - {gasket_thickness: 3.2 mm}
    - {gasket_thickness: 1.6 mm, size: 14 in}
    - {gasket_thickness: 1.633 mm}
    - {gasket: asbestos}
    - {gasket_thickness: 3.2 mm, flange_class: 125, gasket_shape: ring}
  limit:
    - {gasket_thickness: 1.632 mm}
    - {gasket_thickness: 1.568 mm}
    - {design_temperature: 260 °C, gasket_thickness: 1.6 mm}
  missing: {}
  not-applicable: {gasket: none}

gasket.material:
  given: {service: acid, conditions: none}
  pass: [{gasket: ptfe}, {gasket: viton, service: solution, conditions: electrowinning}]
  fail: [{gasket: fibre}, {gasket: epdm, service: solution, conditions: electrowinning}]
  limit: {operating_pressure: 400 psi, service: slurry, gasket: rubber, is: fail}
  missing: {}
  not-applicable: {service: water, gasket: epdm}
