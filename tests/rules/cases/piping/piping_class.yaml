given: {service: water}

design.code:
  pass:
    - {code: B31.3}
    - {code: B31.4, service: slurry}
    - {code: B31.4, role: pipeline}
    - {code: B31.1, service: steam}
    - {code: B31.3, service: acid, role: pipeline}
    - {code: B31.4, service: fuel}
  fail:
    - {code: B31.4}
    - {code: B31.3, service: slurry}
    - {code: B31.4, service: acid}
    - {code: B31.1, service: fuel}
  missing: {}
  not-applicable: {regime: free-surface}

design.inputs:
  given: {service: }

class.assigned:
  given: {size: 4 in, design_pressure: 5 bar, design_temperature: 40 °C, class.services: water, class.min_size: 2 in, class.max_size: 12 in, class.max_pressure: 10 bar, class.max_temperature: 60 °C}
  pass: {}
  fail: [{service: acid}, {size: 14 in}]
  limit: [{size: 2 in}, {size: 12 in}, {design_pressure: 1 MPa}, {design_temperature: 60 °C}]
  missing: [{class.max_size: }, {class: }]
  not-applicable: {regime: free-surface}

class.flange-rating:
  given: {flange_class: 150, design_temperature: 100 °C}
  pass: {design_pressure: 10 bar}
  fail: {design_pressure: 19 bar}
  limit: [{design_pressure: 17.7 bar}, {design_pressure: 13.3 bar, material: stainless-steel}]
  missing: {}
  not-applicable: {flange_class: }

class.pressure-break:
  given: {header: M, flange_class: 150, other.flange_class: 300, valves: [{duty: block, pressure_class: 300, at: 1 m}, {duty: block, at: 5 m}]}
  pass: {}
  fail:
    - {valves: [{duty: block}]}
    - {valves: [{duty: block, pressure_class: 300}, {type: check}]}
    - {valves: []}
  limit: {other.flange_class: 300}
  missing: {valves: [], project.valve_list: partial}
  not-applicable: [{other.flange_class: 150}, {header: }]
