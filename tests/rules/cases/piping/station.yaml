station.spacing:
  given: {kind: water, setting: process-building}
  pass: {distance: 20 m}
  fail: {distance: 28 m}
  limit: [{distance: 25 m}, {distance: 30 m, setting: other}, {distance: 50 m, setting: conveyor}]
  missing: {}
  not-applicable: {kind: shower}

station.hose:
  given: {kind: water, hose_length: 20 m, line.size: 2 in, quick_coupling: yes, block_valve: yes}
  pass: {}
  fail: [{quick_coupling: no}, {block_valve: no}, {hose_length: 10 m}]
  limit: [{hose_length: 15 m}, {line.size: 1 in}, {line.size: 3/4 in, kind: air}]
  missing: {hose_length: }
  not-applicable: {kind: shower}
