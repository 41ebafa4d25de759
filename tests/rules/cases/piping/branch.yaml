branch.block-valve:
  given: {header: M}
  pass: {valves: [{duty: block, at: 1 m}]}
  limit: {valves: [{duty: block, at: 3 m}]}
  fail: {valves: [{duty: drain}]}
  warn: {valves: [{duty: block, at: 3.01 m}]}
  missing: [{}, {valves: [{duty: block}]}]
  not-applicable: {header: }

branch.orientation:
  given: {header: M, service: air}
  pass: [{takeoff: top}, {takeoff: bottom, service: water}, {takeoff: top, service: slurry, conditions: occasional}]
  fail: [{takeoff: bottom}, {takeoff: side, service: lime}, {takeoff: side, service: steam}]
  warn: {takeoff: top, service: water}
  missing: {}
  not-applicable: {header: }

end.closure:
  given: {dead_end: permanent, material: carbon-steel}
  pass:
    - {end_closure: welded-cap}
    - {end_closure: blind-flange, material: hdpe}
    - {end_closure: blind-flange-and-valve, dead_end: drain}
  fail:
    - {end_closure: blind-flange}
    - {end_closure: welded-cap, material: hdpe}
    - {end_closure: blind-flange, dead_end: future}
  missing: {}
  not-applicable: {dead_end: }

end.dead-leg:
  given: {service: fuel}
  pass: {dead_end: future}
  fail: [{dead_end: permanent}, {dead_end: permanent, service: acid}]
  missing: {end_closure: welded-cap}
  not-applicable: {dead_end: permanent, service: water}
