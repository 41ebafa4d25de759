vent.high-points:
  given: {service: water, profile: "0 m: 0 m; 100 m: 9 m; 200 m: 0 m"}
  pass:
    - {valves: [{type: air-valve, at: 110 m}]}
    - {valves: [{duty: vent, at: 90 m}]}
    - {profile: "0 m: 0 m; 50 m: 9 m; 150 m: 9 m; 200 m: 0 m", valves: [{duty: vent, at: 100 m}]}
  fail:
    - {valves: []}
    - {valves: [{duty: vent, at: 110.1 m}, {duty: vent, at: 89.9 m}, {duty: drain, at: 100 m}]}
    - {profile: "0 m: 9 m; 200 m: 0 m", pumps: [{}], valves: []}
  missing: [{profile: , valves: []}, {valves: [{duty: vent}]}, {}]
  not-applicable: [{profile: "0 m: 9 m; 200 m: 0 m"}, {service: air}]

vent.size:
  given: {duty: vent, line.size: 6 in}
  pass: {size: 1 in}
  fail: {size: 1/2 in, line.size: 24 in}
  limit:
    - {size: 1/2 in, line.size: 12 in}
    - {size: 3/4 in, line.size: 14 in}
    - {size: 3/4 in, line.size: 18 in}
    - {size: 1 in, line.size: 20 in}
  missing: {}
  not-applicable: {duty: drain}

drain.low-points:
  given: {service: water, profile: "0 m: 9 m; 100 m: 0 m; 200 m: 9 m"}
  pass: [{valves: [{duty: drain, at: 110 m}]}, {service: steam, valves: [{type: trap, at: 100 m}]}]
  fail:
    - {valves: [{duty: drain, at: 110.1 m}]}
    - {service: steam, valves: [{duty: drain, type: gate, at: 100 m}]}
  missing: {profile: }
  not-applicable: {profile: , slope: 1 %}

drain.size:
  given: {duty: drain, line.service: water, line.size: 6 in}
  pass: [{size: 2 in}, {size: 2 in, line.size: 3 in}, {size: 6 in, line.size: 22 in}]
  fail: [{size: 1 in}, {size: 3 in, line.size: 22 in}]
  limit:
    - {size: 1/2 in, line.size: 1 in}
    - {size: 1 1/2 in, line.size: 4 in}
    - {size: 2 in, line.size: 8 in}
    - {size: 3 in, line.size: 16 in}
    - {size: 4 in, line.size: 20 in}
    - {size: 6 in, line.size: 24 in}
    - {size: 2 in, line.service: slurry}
  manual: [{size: 1 in, line.size: 3 in}, {size: 4 in, line.size: 22 in}]
  missing: {}
  not-applicable: [{duty: vent}, {type: trap}]

drain.funnel-gap:
  given: {kind: funnel}
  pass: {distance: 30 mm}
  fail: {distance: 80 mm}
  limit: {distance: 5 cm}
  missing: {}
  not-applicable: {kind: floor}

drain.at-valves:
  given: {line.service: acid, duty: control}
  not-applicable: [{line.service: water}, {duty: vent}]

vent.automatic:
  given: {line.service: solution, duty: vent}
  pass: {type: air-valve}
  fail: {type: ball, project.valve_list: complete}
  manual: {type: ball, valves: [{type: air-valve}]}
  missing: {type: ball, project.valve_list: partial}
  not-applicable: {type: ball, line.service: water}
