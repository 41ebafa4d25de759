given: {service: potable-water}

potable.design-flow:
  given: {exposure: indoors, installed_flow: 100 L/min, flush_valves: no}
  pass: {flow: 60 L/min}
  fail: {flow: 30 L/min}
  # The clause's own form, 10^((log 100 + 0.348765) / 1.45119), gives 41.54.
  limit: [{flow: 41.55 L/min}, {flow: 3 L/min, installed_flow: 3 L/min}]
  manual: {flush_valves: yes}
  missing: {}
  not-applicable: {exposure: outdoors}

potable.size:
  given: {exposure: indoors}
  pass: {size: 1 in}
  fail: {size: 1/2 in, fixtures: 2}
  limit: [{size: 1/2 in, fixtures: 1}, {size: 3/4 in, fixtures: 2}]
  missing: {size: 1/2 in}
  not-applicable: {exposure: outdoors}

potable.pressure:
  given: {exposure: indoors, inner_diameter: 100 mm, flow: 1 L/s, friction_method: hazen-williams, hazen_williams_c: 1e8, length: 1 m, slope: 0 %}
  pass: {operating_pressure: 20 mca}
  fail: {operating_pressure: 8 mca, flush_valves: yes}
  limit: [{operating_pressure: 5 mca, flush_valves: no}, {operating_pressure: 14 mca, flush_valves: yes}]
  missing: {operating_pressure: 8 mca}
  not-applicable: {exposure: outdoors}

potable.velocity:
  given: {exposure: indoors}
  pass: {stated.velocity: 1.5 m/s}
  fail: {stated.velocity: 2.5 m/s}
  limit: {stated.velocity: 2 m/s}
  missing: {}
  not-applicable: {exposure: outdoors}

potable.material:
  given: {exposure: indoors}
  pass: [{material: copper}, {material: galvanised-steel, exposure: outdoors}]
  fail: [{material: carbon-steel}, {material: hdpe, exposure: outdoors}]
  missing: {}
  not-applicable: {service: water}

potable.cover:
  given: {installation: buried}
  pass: {cover: 1.5 m}
  fail: {cover: 0.6 m}
  limit: {cover: 1 m}
  missing: {}
  not-applicable: {installation: rack}

potable.chambers:
  given: {installation: buried}
  not-applicable: {installation: rack}
