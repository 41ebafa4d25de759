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
