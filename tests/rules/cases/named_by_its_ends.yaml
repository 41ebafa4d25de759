# Designs in which what a line starts at, or ends at, says more than its own labels.

valve.tank-drain:
  given: {type: butterfly, duty: block, line.origin: TK-1, line.destination: Sistema de drenaje central}
  fail: {line.flow: 0 m3/h, second: flow origin destination}
  not-applicable: {line.flow: 50 m3/h}

storage.drain:
  given: {line.role: drain, line.origin: X, line.destination: M, other.destination: Canaleta}
  pass: {other.origin: Pozo 2, declarations: [{rule: storage.drain, evidence: 410-PL-011}]}
  fail:
    - {other.origin: Rebalse TK-1, declarations: [{rule: storage.drain, evidence: 410-PL-011}],
       second: origin destination role}

material.copper:
  given: {service: water, material: copper}
  fail:
    - {header: M, other.material: carbon-steel, other.service: solution, other.contains: cyanide, second: header contains}
  not-applicable: [{header: M, other.material: carbon-steel}, {fluid.name: Agua potable a planta de cianuración}]

size.absolute-minimum:
  given: {service: water, size: 1/2 in, role: equipment-connection}
  fail: {length: 150 m, second: length}
  not-applicable: {length: 3 m}

branch.orientation:
  given: {service: air, header: M, takeoff: bottom, role: drain, other.takeoff: , other.role: general}
  pass: {}
  fail: {stations: [{kind: air}]}

fitting.reducing-tee:
  given: {type: reducing-tee, size: 3 in, line.size: 3 in, line.origin: J-1, other.origin: TK-1, other.destination: J-1}
  pass: {other.size: 6 in, lines: [{id: N, size: 6 in, origin: J-1}]}
  fail: {other.size: 12 in, lines: [{id: N, size: 12 in, origin: J-1}], second: origin destination size}

pipeline.isolation:
  given: {service: water, role: pipeline, length: 4000 m, origin: M, other.role: general, other.length: 20 m,
          other.origin: TK-1}
  pass: {valves: [{line: M, duty: block, at: 2 m}], project.valve_list: complete,
         declarations: [{rule: pipeline.isolation, evidence: 410-PL-011}]}
  fail: {valves: [{duty: block, at: 3000 m}], project.valve_list: complete, second: origin at length valve_list duty,
         declarations: [{rule: pipeline.isolation, evidence: 410-PL-011}]}

valve.rating:
  # 300 m of water are 2,937 kPa, and class 150 holds 1,960.
  given: {pressure_class: 150, line.service: water, line.temperature: 20 °C, line.design_temperature: 20 °C,
          line.operating_pressure: 900 kPa, line.design_pressure: 1900 kPa, line.origin: TK-1, line.end_elevation: 0 m}
  pass: {tanks: [{id: TK-1, fluid: , level: 90 m}]}
  fail: {tanks: [{id: TK-1, fluid: , level: 300 m}], second: origin level end_elevation}

plant.fluid-change:
  given: {service: water, other.service: acid}
  warn:
    - {origin: J-1, other.destination: J-1, other.origin: TK-1, second: origin destination}
    - {origin: J-1, other.destination: J-1, other.origin: TK-1, lines: [{id: N, service: acid, destination: J-1}],
       second: origin destination}
    - {pumps: [{}], second: suction discharge}
  not-applicable:
    - {origin: J-1, other.destination: J-1, other.origin: TK-1, lines: [{id: N, service: water, destination: J-1}]}

plant.flow-balance:
  given: {subject: lines, service: water, flow: 100 m3/h, origin: TK-1, destination: TK-2, other.origin: TK-3, other.destination: L}
  warn: {other.flow: 300 m3/h, second: flow destination service}
  not-applicable: [{other.flow: 60 m3/h}, {other.flow: 300 m3/h, flow_max: 400 m3/h}]

velocity.water:
  # 188 m3/h in 154 mm are 2.8 m/s.
  given: {service: water, inner_diameter: 154 mm, flow: 188 m3/h, origin: TK-1, destination: Filtro FL-1,
          other.origin: Filtro FL-1}
  pass: {other.destination: TK-2}
  warn: {other.destination: P-1, second: origin destination service}

acid.containment:
  given: {service: acid, role: drain, destination: TK-1}
  fail: {tanks: [{id: TK-1, fluid: W}], fluids: [{id: W, service: water}], second: destination fluid service role}

size.overhead-minimum:
  given: {service: air, size: 1 in, installation: rack, length: 120 m, destination: FCV-101}
  fail: {other.origin: FCV-101, other.destination: TK-1, second: origin}
  not-applicable: {}

valve.pinch-suction:
  given: {type: pinch, line.service: slurry, line.origin: TK-1, line.destination: M, other.origin: L, other.destination: }
  fail: {other.role: suction, second: origin destination}

temperature.design:
  # At 2,500 kPa water boils at 225 °C.
  given: {service: steam, temperature: 180 °C, design_temperature: 215 °C, exposure: indoors, site.ambient_max: 25 °C}
  pass: {operating_pressure: 900 kPa}
  fail: {operating_pressure: 2500 kPa, second: operating_pressure service}
