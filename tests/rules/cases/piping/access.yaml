access.handwheel:
  given: {duty: control, height: 1.2 m, access: floor}
  pass: {}
  fail: [{height: 1.8 m}, {access: under-platform}]
  limit: {height: 1.5 m}
  missing: {access: }
  not-applicable: {duty: block}

access.elevated:
  given: {type: relief, height: 6 m, line.installation: overhead}
  pass: [{access: platform}, {access: fixed-ladder}]
  fail: [{access: portable-ladder}, {subject: fittings, type: instrument, access: none}]
  limit: {height: 4.5 m, access: none, is: not-applicable}
  missing: {}
  not-applicable: [{line.installation: rack}, {type: gate, duty: block}]

access.general: {}

access.blind-weight:
  given: {type: spectacle-blind, weight: 80 kg}
  pass: [{lifting: crane}, {lifting: lifting-point}]
  fail: {lifting: none}
  limit: {weight: 45 kg, lifting: none, is: not-applicable}
  missing: {}
  not-applicable: {type: tee}

access.blind-staggering:
  given: {type: spectacle-blind}
  not-applicable: {type: tee}

instrument.installation:
  manual: {}

access.blind:
  given: {type: spectacle-blind, line.installation: overhead}
  pass: [{access: platform}, {access: portable-ladder, line.installation: rack}]
  fail: [{access: none}, {access: portable-ladder}]
  missing: {}
  not-applicable: {type: tee}
