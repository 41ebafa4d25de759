# Designs in which what lies before or after a line, or a second figure for one thing, decides the verdict.

steam.pressure-drop:
  # At 10 m/s and 10 kg/m3 each unit of K takes 0.5 kPa. From 700 kPa(a), K = 80 leaves √(700² − 2 × 700 × 40) = 658.8.
  given: {service: steam, temperature: 20 °C, operating_pressure: 600 kPa, site.atmospheric_pressure: 100 kPa,
          inner_diameter: 100 mm, density: 10 kg/m3, viscosity: 1 cP, roughness: 0.05 mm, length: 0 m,
          flow: 0.07853981634 m3/s, k_total: 80, origin: J-1, destination: HX-1, other.origin: CAL-1,
          other.destination: J-1}
  pass:
    - {k_total: 20, lines: &fork [{id: N, service: steam, origin: J-1, destination: HX-2}]}
    - {other.operating_pressure: 1200 kPa}
  fail: {lines: *fork, second: origin destination}
  missing: {origin: , header: M, other.destination: HX-3, second: header}

slurry.slope:
  given: {service: slurry, slope: 2 %, start_elevation: 10 m}
  pass: {end_elevation: 9 m}
  fail: {end_elevation: 10 m, second: start_elevation end_elevation}
  missing: {end_elevation: 11 m, second: start_elevation end_elevation}

slurry.lime-slope:
  given: {service: lime, role: gravity-main}
  pass: {slope: 2 %}
  fail: {slope: -2 %, second: role}

pressure.above-atmospheric:
  # The tank holds the end at 2 m, and nothing is lost on the way, so that the crest at 60 m runs slack.
  given: {service: water, inner_diameter: 500 mm, flow: 10 m3/h, k_total: 0, roughness: 0.05 mm, temperature: 20 °C,
          operating_pressure: 750 kPa, origin: P-1, destination: TK-2, profile: [[0 m, 0 m], [100 m, 60 m], [200 m, 0 m]]}
  pass: {tanks: [{id: TK-2, fluid: , level: 61 m}]}
  fail: {tanks: [{id: TK-2, fluid: , level: 2 m}], second: origin destination level}

pressure.design-minimum:
  given: {service: water, density: 1000 kg/m3, operating_pressure: 450 kPa, design_pressure: 600 kPa, destination: TK-2,
          other.origin: P-1, pumps: [{id: P-1, discharge: [M], suction: , shutoff_head: 90 m, elevation: 0 m, suction_level: 0 m}]}
  pass:
    - {origin: Filtro prensa 1, other.destination: Filtro prensa 1}
    - {origin: HX-1, other.destination: HX-1, other.service: solution}
  fail:
    - {origin: Filtro FL-101, other.destination: Filtro FL-101, second: origin destination}
    - {origin: HX-1, other.destination: HX-1, second: origin destination}

pipeline.isolation:
  given: {role: gravity-main, length: 4000 m, origin: Embalse Norte, destination: Piscina 2}
  fail:
    - {project.valve_list: complete, valves: [{duty: block, at: 2000 m}], second: origin destination valve_list}
    - {project.valve_list: complete, valves: [{duty: block}], second: origin destination valve_list length}

class.assigned:
  given: {service: water, size: 6 in, design_pressure: 5 bar, design_temperature: 30 °C, class.services: water,
          class.min_size: 2 in, class.max_size: 8 in, class.max_pressure: 10 bar, class.max_temperature: 40 °C}
  pass:
    - {regime: free-surface}
    - {grade: A-106 Gr. B, class.grade: A106-B}
  fail:
    - {regime: free-surface, design_temperature: 80 °C, second: design_temperature max_temperature services}
    - {regime: free-surface, size: 12 in, second: size max_size services}
    - {lining: none, class.lining: rubber, second: lining}
    - {corrosion_allowance: 0 mm, class.corrosion_allowance: 3 mm, second: corrosion_allowance}
  warn: {grade: "304", class.grade: 316L, second: grade}

class.flange-rating:
  given: {subject: lines, material: ductile-iron, joint: flanged, flange_class: 150, design_temperature: 20 °C}
  pass: {design_pressure: 1000 kPa}
  manual: [{design_pressure: 1900 kPa}, {design_pressure: 1900 kPa, material: copper}]
  fail: {design_pressure: 2100 kPa}

box.residence-time:
  # 12 m3 hold 1,200 m3/h for 36 s, and 600 m3/h for 72 s.
  given: {kind: pump, volume: 12 m3, inlet: , line.service: slurry, line.flow: 600 m3/h}
  pass: {pumps: [{suction: [L], discharge: , rated_flow: 700 m3/h}]}
  fail:
    - {pumps: [{suction: [L], discharge: , rated_flow: 600 m3/h, running: 2}], second: rated_flow running suction}
    - {pumps: [{suction: [L], discharge: [M]}], other.flow: 1200 m3/h, second: flow suction discharge}

slurry.restart-pressure:
  # 4 × 10 Pa × 1000 m / 0.1 m = 400 kPa, and 50 m of this slurry are 981 kPa more.
  given: {service: slurry, inner_diameter: 100 mm, yield_stress: 10 Pa, length: 1000 m, design_pressure: 1000 kPa,
          density: 2000 kg/m3}
  pass:
    - {pumps: [{type: positive-displacement, lift: 20 m}]}
    - {valves: [{type: relief, set_pressure: 450 kPa}]}
  fail:
    - {pumps: [{type: positive-displacement, lift: 50 m}], second: lift}
    - {pumps: [{type: positive-displacement, elevation: 0 m, delivery_elevation: 50 m}], second: elevation delivery_elevation}
    - {valves: [{type: relief, set_pressure: 350 kPa}], second: type set_pressure}

plant.flow-balance:
  given: {subject: lines, service: water, flow: 180 m3/h, origin: M, destination: TK-2, other.origin: TK-1,
          other.destination: L, other.flow: 100 m3/h}
  warn: {second: flow}
  not-applicable: {lines: [{id: N, service: water, flow: 80 m3/h, origin: TK-3, destination: L}]}

cyclones.count:
  given: {feed_flow: 2000 m3/h, unit_capacity: 200 m3/h}
  missing: {standby: 2}
  warn: {standby: 0, second: standby}

tunnel.buried:
  fail: {line.service: fuel, mounting: buried, line.cover: 0 m, second: cover}

tunnel.trench-design:
  given: {line.service: fuel}
  manual: {line.cover_report: 410-MC-003 en borrador, declarations: [{rule: tunnel.trench-design, evidence: 410-MC-003}],
           second: cover_report}
  pass: {line.cover_report: 410-MC-003 en borrador, declarations: [{rule: tunnel.trench-design, evidence: 410-MC-004}]}

valve.tight-shutoff:
  given: {line.service: gas, type: gate, duty: flushing}

wall.vacuum:
  # 3.35 mm of 36 in pipe collapse at 2 E (t/D)³ / (1 − ν²) = 22 kPa.
  given: {service: water, material: carbon-steel, grade: A106-B, size: 36 in, corrosion_allowance: 3 mm, length: 250 m,
          site.altitude: 0 m, origin: P-1}
  missing: {wall: 6.35 mm}
  not-applicable: {wall: 12.7 mm}

wall.corrosion-allowance:
  given: {project.stage: basic, project.design_life: 20 yr, material: carbon-steel, corrosion_allowance: 3 mm}
  pass: {fluid.service: water, fluid.name: Agua de mar desalinizada}
  missing: [{fluid.service: water, fluid.name: Agua de mar, second: name}, {service: sewage}, {service: slurry}]

vent.high-points:
  given: {service: water, header: M, dead_end: permanent, profile: [[0 m, 0 m], [20 m, 12 m]], project.valve_list: complete}
  pass: {valves: [{duty: vent, at: 20 m, size: 3/4 in}], size: 6 in}
  fail: {second: dead_end}

valve.pinch-suction:
  fail: {type: pinch, line.service: slurry, line.origin: TK-1, line.destination: M, other.origin: ,
         other.destination: Bomba 320-PP-001, second: destination}

insulation.components:
  given: {service: other, temperature: 250 °C, insulation: 63 mm, joint: butt-weld, gasket: none, insulated_parts: [valves],
          project.valve_list: complete, valves: [{type: gate, ends: butt-weld}]}
  pass: {}

valve.tank-drain:
  fail:
    - {type: butterfly, duty: drain, size: 4 in, line.size: 4 in, line.origin: TK-1, line.destination: Sumidero,
       second: origin size}
    - {subject: lines, role: drain, origin: TK-1, fittings: {butterfly: 1}, second: fittings origin}

safety.shower-water:
  given: {kind: shower, water_temperature: 22 °C, line.service: potable-water}
  fail:
    - {line.origin: TK-1, tanks: [{id: TK-1, fluid: W}], fluids: [{id: W, service: water}], second: origin fluid service}
    - {pumps: [{}], other.service: water, second: service}

insulation.personnel:
  given: {temperature: 85 °C, size: 4 in, installation: rack, walkway_height: 4 m, walkway_distance: 2 m, insulation: none}
  fail: {fittings: [{type: instrument, height: 1.2 m, access: floor}], second: height access}

storage.drain:
  given: {line.role: drain, line.origin: X}
  fail: [{line.destination: Rebalse TK-1, second: destination role origin}, {line.destination: Piso, second: destination role origin}]

branch.block-valve:
  given: {service: water, size: 3 in, length: 60 m, header: M, other.size: 8 in, project.valve_list: complete}
  pass: {origin: TK-1, destination: M, other.origin: TK-2, other.destination: TK-3, valves: [{duty: block, at: 59.7 m}]}
  warn: {origin: TK-1, destination: M, other.origin: TK-2, other.destination: TK-3, valves: [{duty: block, at: 0.3 m}],
         second: destination header}
  fail:
    - {flow: 30 m3/h, valves: [{type: relief, size: 3/4 in}], second: size header valve_list}
    - {other.upset_pressure: 1800 kPa,
       valves: [{duty: block, at: 0.3 m, rated_pressure: 1000 kPa}], second: upset_pressure rated_pressure header}
    - {header: , origin: N1, destination: TK-3, other.origin: TK-1, other.destination: N1,
       lines: [{id: N, service: water, size: 6 in, origin: N1}], second: size origin destination valve_list}

branch.orientation:
  given: {header: M, takeoff: bottom, size: 2 in, conditions: none}
  fail:
    - {service: air, length: 40 m, valves: [{duty: drain, size: 2 in}], second: length}
    - {service: slurry, flow: 15 m3/h, flow_min: 0 m3/h, second: flow_min}

steam.branch:
  given: {service: steam, header: M}
  fail:
    - {project.valve_list: complete, valves: [{duty: block, type: gate, ends: flanged, at: 0.3 m}, {type: check}],
       second: valve_list header duty type}

steam.slope:
  fail: {service: steam, header: M, slope: 0 %, destination: N1, other.destination: TK-1,
         lines: [{id: N, service: steam, origin: N1}, {id: O, service: steam, origin: N1}], second: origin destination}

fitting.reducing-tee:
  fail: {type: reducing-tee, size: 2 in, line.size: 2 in, line.header: M, other.size: 12 in, second: header}

end.dead-leg:
  given: {fluid.service: gas, fluid.hazard: none, dead_end: permanent}
  not-applicable: {fluid.name: Nitrógeno}
  fail: {fluid.name: Gas natural}

hazard.instrument-drain:
  given: {subject: lines, service: acid, size: 3 in, flow: 10 m3/h, destination: FIT-101}
