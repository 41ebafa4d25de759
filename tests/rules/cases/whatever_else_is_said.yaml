# Designs in which one datum settles a rule whatever another says, or leaves it open however good the rest.

vent.size:
  given: {duty: vent, line.size: HOLD}
  fail: {size: 1/4 in}
  missing: {size: 1/2 in}

wall.abrasion:
  # 1 mm a year take 10 mm, of a wall of 8.
  given: {service: slurry, material: hdpe, abrasion_rate: 1 mm/yr, project.design_life: 10 yr, corrosion_allowance: 12 mm,
          outside_diameter: 200 mm}
  pass: {wall: 20 mm}
  warn: {wall: 8 mm, second: wall corrosion_allowance}

wall.corrosion-allowance:
  given: {service: water, material: carbon-steel, corrosion_rate: 0.5 mm/yr, project.design_life: 20 yr,
          corrosion_allowance: 12 mm, outside_diameter: 219 mm}
  pass: {wall: 20 mm}
  fail: {wall: 8 mm, second: wall corrosion_allowance}

branch.block-valve:
  given: {service: water, header: M, valves: [{duty: block, at: 0.3 m, rated_pressure: 1000 kPa}]}
  pass: {other.design_pressure: 900 kPa, temperature: 20 °C}
  missing: {second: rated_pressure}

pump.slurry-range:
  given: {type: centrifugal, catalogue_flow: 1000 m3/h, line.service: slurry, line.frothy: no, line.flow: 600 m3/h,
          boxes: [{inlet: N, outlet: M}]}
  pass: {lines: [{id: N, service: slurry, flow: 600 m3/h, flow_max: 700 m3/h}]}
  fail: {lines: [{id: N, service: slurry, flow: 600 m3/h, flow_max: 900 m3/h}], second: inlet outlet flow}

wall.steel:
  # A thread of 11.5 to the inch takes 1.77 mm; with 1.5 mm of allowance that is more than 87.5 % of 3.38 mm.
  given: {service: water, material: carbon-steel, grade: A106-B, size: 1 in, schedule: 40, joint: socket-weld,
          design_pressure: 1500 kPa, design_temperature: 40 °C, corrosion_allowance: 1.5 mm}
  pass: {valves: [{size: 1/2 in, ends: threaded, duty: drain}]}
  manual: {valves: [{size: 1 in, ends: threaded}], second: ends size}
