plant.flow-balance:
  given: {line.flow: 100 m3/h, line.destination: X, other.origin: X, other.destination: TK-1}
  pass: {other.flow: 90 m3/h}
  warn: [{other.flow: 120 m3/h}, {other.flow: 90 m3/h, demand: 20 m3/h}]
  limit: {other.flow: 105 m3/h}
  missing: {other.flow: }
  not-applicable: {other.origin: TK-2}

plant.fluid-change:
  given: {service: water, origin: M, other.origin: TK-1}
  pass: {}
  warn: {other.service: acid}
  missing: {other.service: }
  not-applicable: {origin: TK-1, other.service: acid}

plant.pressure-break:
  given: {design_pressure: 1000 kPa, service: water, origin: M, other.origin: TK-1, other.design_pressure: 2000 kPa,
          project.valve_list: complete}
  pass: {valves: [{duty: control}]}
  warn: {valves: [{duty: vent}]}
  limit: {design_pressure: 1019 kPa, density: 1000 kg/m3, length: 200 m, start_elevation: 100 m, end_elevation: 100 m,
          other.start_elevation: 0 m, valves: [{duty: vent}], is: warn, other.design_pressure: 2000.5 kPa}
  missing: {project.valve_list: partial}
  not-applicable: {other.design_pressure: 1000 kPa}
