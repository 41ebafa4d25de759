given: {line.service: water, line.size: 4 in, size: 4 in, duty: block, type: gate}

valve.application:
  pass:
    - {type: butterfly}
    - {type: angle, line.service: fire-water}
    - {type: globe, duty: control}
    - {type: butterfly, duty: control, size: 6 in}
  warn:
    - {type: ball}
    - {type: angle}
    - {type: butterfly, duty: control}
    - {type: globe, duty: control, size: 6 in}
  limit: [{size: 2 in, type: ball}, {size: 3 in, type: butterfly}]
  manual: {type: globe, duty: control, size: 5 in}
  missing: {type: ball, size: }
  not-applicable: [{}, {type: pinch, duty: control, line.service: slurry}]

valve.acid-type:
  given: {line.service: acid}
  pass: {}
  fail: [{type: globe}, {type: plug}, {type: butterfly}]
  manual: {type: ball}
  missing: {type: }
  not-applicable: {line.service: water}

valve.slurry-type:
  given: {line.service: slurry}
  pass: {type: knife-gate}
  fail: [{}, {type: globe}, {type: check, line.service: lime}]
  missing: {type: }
  not-applicable: {line.service: water}

valve.slurry-throttling:
  given: {line.service: slurry, line.solids_by_weight: 40 %}
  pass: [{type: pinch, duty: control}, {type: dart, duty: control}, {type: plug, full_port: yes}]
  fail: [{type: ball, duty: control}, {type: plug, full_port: no}]
  limit: {line.solids_by_weight: 20 %, type: ball, duty: control, is: not-applicable}
  manual: {type: diaphragm, duty: control}
  missing: [{type: plug}, {type: ball, duty: control, line.solids_by_weight: }]
  not-applicable: {type: knife-gate}

valve.pinch-suction:
  given: {line.service: slurry, line.role: suction}
  pass: {type: knife-gate}
  fail: {type: pinch}
  missing: {type: }
  not-applicable: {line.role: general}

valve.tight-shutoff:
  given: {line.service: fuel}
  not-applicable: [{line.service: water}, {duty: drain}]

valve.gear-operator:
  given: {operator: handwheel, pressure_class: 150}
  pass: {type: ball, operator: gear}
  warn: [{type: ball, pressure_class: }, {type: butterfly, size: 8 in, pressure_class: 300}]
  limit:
    - {size: 4 in, type: ball, is: warn}
    - {size: 4 in, type: plug, is: warn}
    - {size: 6 in, type: butterfly, is: warn}
    - {size: 12 in, is: warn}
    - {size: 10 in, pressure_class: 300, is: warn}
    - {size: 8 in, type: globe, pressure_class: 300, is: warn}
  missing: [{type: ball, operator: }, {size: 10 in, pressure_class: }]
  not-applicable: [{}, {type: ball, operator: pneumatic}, {type: globe, size: 12 in}]

valve.pump-size:
  given: {pumps: [{inlet_size: 3 in}]}
  pass: {size: 6 in}
  fail: [{size: 3 in}, {size: 2 in, line: M}]
  limit: [{size: 4 in}, {size: 3 in, line: M}]
  missing: {size: }
  not-applicable: [{pumps: []}, {duty: drain}]

valve.line-size:
  pass: [{}, {size: 3 in, sizing_report: MC-12}, {size: 50 mm, line.size: 50 mm, line.material: hdpe}]
  fail: [{size: 3 in}, {size: 6 in, sizing_report: none}]
  missing: [{size: }, {line.size: }]
  not-applicable: {duty: control}

valve.rating:
  given: {line.flange_class: 150, line.design_temperature: 38 °C, line.operating_pressure: 5 bar}
  pass: [{line.design_pressure: 1000 kPa}, {line.design_pressure: 4000 kPa, pressure_class: 300}]
  fail:
    - {line.operating_pressure: 2500 kPa}
    - {line.design_pressure: 2500 kPa}
    - {line.design_pressure: 1000 kPa, line.flange_class: 300, pressure_class: 150}
  limit:
    - {line.design_pressure: 19.6 bar}
    - {line.surge_pressure: 19.6 bar, line.design_pressure: 10 bar}
  missing: {}
  not-applicable: {line.regime: free-surface}

valve.lockout:
  given: {line.operating_pressure: 4000 kPa}
  pass: {lockable: yes}
  fail: [{lockable: no}, {lockable: no, line.operating_pressure: 2758 kPa}]
  limit: {line.operating_pressure: 400 psi, lockable: no, is: fail}
  missing: {}
  not-applicable: [{line.operating_pressure: 1000 kPa}, {line.header: M}]

valve.control-bypass:
  given: {duty: control, critical: yes, cv: 80, valves: [{bypasses: X, type: globe, cv: 100}]}
  pass: {}
  fail: [{valves: []}, {cv: 120}, {valves: [{bypasses: X, type: gate, cv: 100}]}]
  limit: {cv: 100}
  missing: {cv: }
  not-applicable: {critical: no}

valve.control-downstream:
  given: {duty: control}
  not-applicable: {duty: block}

valve.actuator:
  given: {line.service: slurry, type: knife-gate, operator: pneumatic}
  pass:
    - {}
    - {type: dart}
    - {duty: cyclone-isolation, size: 14 in}
    - {line.service: water, type: butterfly}
  warn: [{size: 16 in}, {line.service: air, type: ball, operator: hydraulic}]
  limit:
    - {size: 10 in}
    - {size: 12 in, operator: hydraulic}
    - {size: 24 in, duty: tank-drain}
    - {size: 2 in, duty: cyclone-isolation}
  manual: [{type: dart, operator: electric}, {type: gate, operator: electric}]
  missing: {size: }
  not-applicable: [{operator: handwheel}, {type: pinch}]

valve.qualification: {}

valve.tank-drain:
  given: {duty: tank-drain}
  pass: {}
  fail: {type: butterfly}
  missing: {type: }
  not-applicable: {duty: block}

valve.control-noise:
  given: {duty: control}
  not-applicable: {duty: block}

valve.control-accessories:
  given: {duty: control}
  not-applicable: {duty: block}

valve.relief-elevation:
  given: {duty: relief}
  not-applicable: {duty: block}

valve.main-position:
  given: {duty: block}
  not-applicable: {line.header: M}

valve.on-off:
  pass: [{}, {type: globe, line.role: pipeline}]
  warn: [{type: globe}, {type: needle}]
  missing: {type: }
  not-applicable: [{duty: control}, {line.service: slurry}]
