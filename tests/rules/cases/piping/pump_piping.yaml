given: {line.service: water, line.density: 1000 kg/m3, line.size: 4 in, line.flow: 50 m3/h, type: centrifugal}

pump.relief:
  given: {type: positive-displacement, valves: [{type: relief, capacity: 50 m3/h, returns_to: source, at: 1 m}, {duty: block, at: 2 m}]}
  pass: {}
  fail:
    - {valves: []}
    - {valves: [{type: relief, capacity: 60 m3/h, returns_to: suction}]}
    - {valves: [{type: relief, capacity: 60 m3/h, returns_to: source, at: 3 m}, {duty: block, at: 2 m}]}
  limit: {line.flow: 50 m3/h}
  missing: {valves: [{type: relief}]}
  not-applicable: {type: centrifugal}

pump.check-valve:
  given: {suction_level: 10 m, delivery_elevation: 0 m, standby: 0, valves: []}
  pass:
    - {standby: 1, valves: [{type: check}]}
    - {standby: 1, valves: [{type: check, at: 1 m}, {duty: block, at: 2 m}]}
  fail:
    - {standby: 1}
    - {running: 2}
    - {delivery_elevation: 20 m}
    - {standby: 1, valves: [{type: check, at: 3 m}, {duty: block, at: 2 m}]}
  limit: {delivery_elevation: 10 m, is: not-applicable}
  missing: {standby: 1, project.valve_list: partial}
  not-applicable: [{}, {standby: 1, line.service: slurry}]

pump.reducer:
  pass: [{reducer: eccentric-flat-top}, {reducer: eccentric-flat-bottom, line.service: slurry}]
  fail: [{reducer: concentric}, {reducer: eccentric-flat-top, line.service: slurry}]
  missing: {}
  not-applicable: {reducer: none}

pump.gauge: {}

pump.strainer:
  pass: [{strainer: temporary}, {strainer: permanent-y, line.size: }]
  fail: [{strainer: none}, {strainer: temporary, line.size: 1 in}]
  limit: {line.size: 2 in, strainer: temporary, is: fail}
  missing: {}
  not-applicable: {line.service: slurry}

pump.straight-run:
  given: {line.service: slurry, line.bend_radius: 5}
  pass: {straight_run: 1 m}
  fail: {straight_run: 0.3 m}
  limit: {straight_run: 508 mm}
  missing: {}
  not-applicable: {line.bend_radius: 0}

pump.piping-layout: {}

pump.slurry-standby-layout:
  given: {line.service: slurry, standby: 1}
  not-applicable: {standby: 0}

pump.auxiliaries:
  manual: {}
