# Designs in which a datum other than the one that the clause names decides the verdict.

route.under-slab:
  manual: {installation: buried, crossings: [{kind: floor}]}

valve.pinch-suction:
  fail: {type: pinch, line.service: slurry, line.role: general, line.destination: Bomba 320-PP-001, second: destination}

valve.lockout:
  given: {duty: block, line.operating_pressure: 2600 kPa, lockable: no}
  manual: {line.design_pressure: 3200 kPa}
  missing: {line.design_pressure: HOLD}
  not-applicable: {line.design_pressure: 2700 kPa}

box.residence-time:
  # 15 m3 hold 1,200 m3/h for 45 s.
  given: {kind: pump, volume: 15 m3, outlet: , line.service: slurry, line.origin: X, other.origin: TK-1, other.flow: 600 m3/h}
  fail:
    - {pumps: [{suction: [L], discharge: [N]}], lines: [{id: N, service: slurry, flow: 1200 m3/h}],
       second: flow suction discharge origin}
    - {pumps: [{suction: [L], discharge: , rated_flow: 600 m3/h, running: 2}], second: rated_flow running suction origin}

drain.at-valves:
  given: {line.service: acid, duty: block, at: 12 m, line.profile: [[0 m, 0 m], [10 m, 0 m], [20 m, 10 m], [30 m, 10 m]],
          project.valve_list: complete, valves: [{duty: drain, at: 13 m}]}
  fail:
    - {valves: [], declarations: &declared [{rule: drain.at-valves, evidence: PI-004}], second: at profile valve_list duty}
    - {valves: [{duty: drain, at: 9.5 m}], declarations: *declared, second: at profile valve_list duty}

buried.valve-chamber:
  fail: {access: floor, line.service: fuel, line.installation: tunnel, tunnels: [{mounting: buried}]}

box.submergence:
  # 400 m3/h in 254.5 mm are 2.18 m/s, at a Froude number of 1.38: they need 1.06 m.
  given: {kind: pump, submergence: 1.5 m, line.service: slurry, line.flow: 400 m3/h, line.inner_diameter: 254.5 mm,
          line.start_elevation: 1 m}
  pass: {pumps: [{suction: [L], discharge: , elevation: 1 m, suction_head: 1.5 m}]}
  warn:
    {pumps: [{suction: [L], discharge: , elevation: 1 m, suction_head: 0.6 m}], second: elevation start_elevation suction_head suction}

sewer.manholes:
  given: {service: sewage, slope: 1 %, manhole_spacing: none, length: 80 m}
  pass: {destination: CI-2, other.origin: CI-2, other.destination: CI-3}
  fail: {destination: M, other.destination: CI-3, second: destination}

potable.design-flow:
  manual: {service: potable-water, exposure: indoors, installed_flow: 100 l/min, flow: 45 l/min, flush_valves: no,
           other.header: L, other.flush_valves: yes, second: flush_valves}

surge.slurry-devices:
  warn: {service: slurry, role: pipeline, surge_protection: none, pumps: [{suction: , has_relief_valve: yes}],
         second: has_relief_valve}

pump.reducer:
  given: {type: centrifugal, line.size: 8 in}
  fail: {reducer: concentric, line.service: HOLD}
  missing: {reducer: none, line.service: water, inlet_size: HOLD}

acid.spool-length:
  manual: {service: acid, material: carbon-steel, joint: butt-weld, gasket: none, length: 30 m, spool_length: 6 m,
           second: gasket length}

potable.pressure:
  not-applicable: {service: potable-water, exposure: indoors, destination: TK-1}

document.line-number:
  given: {id: '6"-310-W-CS-001', fluids: [{id: W}], classes: [{id: CS}]}
  pass: [{lines: [{id: '6"-310-W-CS-XXX'}]}, {lines: [{id: '6"-310-W-CS-XXX'}, {id: '6"-310-W-002-A'}]}]
