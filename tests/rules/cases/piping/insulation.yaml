given: {service: water, size: 4 in, installation: rack}

insulation.personnel:
  given: {temperature: 90 °C, walkway_height: 1 m, walkway_distance: 0 m, insulation: none}
  pass: {insulation: 40 mm}
  fail: {}
  warn: [{insulation: 20 mm}, {temperature: 250 °C, insulation: 25 mm}]
  limit:
    - {insulation: 25 mm, temperature: 150 °C}
    - {insulation: 40 mm, temperature: 151 °C}
    - {insulation: 25 mm, temperature: 200 °C, size: 1 in}
    - {temperature: 60 °C, is: fail}
    - {temperature: 200 °C, insulation: 40 mm}
    - {walkway_height: 2100 mm, is: not-applicable}
    - {walkway_distance: 600 mm, is: not-applicable}
  manual: {temperature: 250 °C, insulation: 60 mm}
  missing: [{insulation: }, {walkway_height: }]
  not-applicable: [{temperature: 40 °C}, {conditions: occasional}]

insulation.freezing:
  given: {exposure: outdoors, site.ambient_min: -5 °C}
  pass: {insulation: 25 mm}
  fail: {insulation: none}
  limit: {site.ambient_min: 2 °C, insulation: none, is: not-applicable}
  missing: {}
  not-applicable: [{exposure: indoors}, {installation: buried}, {lowest_surface_temperature: 8 °C}]

insulation.condensation:
  given: {conditions: humid}
  pass: {insulation: 25 mm}
  fail: {insulation: none}
  missing: {}
  not-applicable: {conditions: none}

insulation.thickness:
  given: {insulation_purpose: heat-conservation, temperature: 85 °C}
  pass: [{insulation: 30 mm}, {insulation: 40 mm, installation: }, {insulation: 25 mm, temperature: 100.5 °C}]
  warn: [{insulation: 20 mm}, {insulation: 20 mm, installation: }]
  limit: [{insulation: 25 mm}, {insulation: 38 mm, installation: buried}]
  manual: [{insulation: 90 mm, temperature: 320 °C}, {insulation: 30 mm, temperature: 120.5 °C}]
  missing: [{}, {insulation: 30 mm, installation: }, {insulation: 20 mm, insulation_purpose: }]
  not-applicable: [{insulation_purpose: personnel}, {insulation_purpose: }]

insulation.components:
  given: {insulation: 50 mm, temperature: 150 °C}
  pass:
    - {insulated_parts: valves}
    - {insulated_parts: "valves, flanges, unions, traps, strainers", temperature: 250 °C}
  fail: [{insulated_parts: none}, {insulated_parts: "valves, flanges, unions, traps", temperature: 250 °C}]
  limit:
    - {temperature: 100 °C, insulated_parts: none, is: not-applicable}
    - {temperature: 200 °C, insulated_parts: valves}
  missing: {}
  not-applicable: {insulation: none}

insulation.jacket:
  given: {insulation: 50 mm, conditions: corrosive}
  pass: {jacket: stainless-steel}
  fail: [{jacket: aluminium}, {jacket: none, conditions: tank-farm}]
  missing: {}
  not-applicable: {conditions: none}

insulation.expansion-joints:
  given: {insulation: 90 mm, temperature: 400 °C}
  pass: {insulation_joint_spacing: 6 m}
  fail: {insulation_joint_spacing: 9 m}
  limit: [{insulation_joint_spacing: 6.5 m}, {temperature: 370 °C, is: not-applicable}]
  missing: {}
  not-applicable: {temperature: 200 °C}

insulation.details:
  given: {insulation: 25 mm}
  not-applicable: {insulation: none}

tracing.count:
  given: {tracers: 1, tracer_material: copper}
  pass: [{}, {tracers: 2, size: 5 in}]
  fail: [{size: 6 in}, {tracer_material: stainless-steel}]
  limit: {tracers: 2, size: 6 in}
  manual: {size: 5 in}
  missing: {tracer_material: }
  not-applicable: [{tracers: }, {tracers: 0}]

tracing.layout:
  given: {tracers: 1}
  not-applicable: {tracers: 0}
