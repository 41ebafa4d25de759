clearance.headroom:
  given: {kind: main-road}
  pass: {distance: 7 m}
  fail: {distance: 6.2 m}
  limit:
    - {distance: 6.4 m}
    - {distance: 7050 mm, kind: railway}
    - {distance: 4.3 m, kind: secondary-road}
    - {distance: 3.7 m, kind: access-road}
    - {distance: 2.2 m, kind: walkway}
    - {distance: 2.45 m, kind: equipment-aisle}
    - {distance: 230 cm, kind: stairs}
  missing: [{}, {distance: 7 m, kind: }]
  not-applicable: {kind: floor}

clearance.walkway:
  given: {kind: platform-width}
  pass: {distance: 1 m}
  fail: {distance: 0.8 m}
  limit:
    - {distance: 900 mm}
    - {distance: 900 mm, kind: main-aisle-width}
    - {distance: 750 mm, kind: elevated-walkway-width}
  missing: {}
  not-applicable: {kind: walkway}

clearance.lateral:
  given: {kind: lateral}
  pass: {distance: 150 mm}
  fail: {distance: 50 mm}
  limit: {distance: 100 mm}
  missing: {}
  not-applicable: {kind: floor}

clearance.floor:
  given: {kind: floor}
  pass: {distance: 200 mm}
  fail: {distance: 100 mm}
  limit: {distance: 150 mm}
  missing: {}
  not-applicable: {kind: lateral}

clearance.trench-flange:
  given: {kind: trench-cover}
  pass: {distance: 200 mm}
  fail: {distance: 80 mm}
  limit: [{distance: 100 mm}, {distance: 75 mm, kind: trench-wall}]
  missing: {}
  not-applicable: {kind: lateral}

clearance.equipment:
  given: {kind: equipment-passage}
  pass: {distance: 1 m}
  fail: {distance: 500 mm}
  limit: [{distance: 750 mm}, {distance: 450 mm, kind: equipment}]
  missing: {}
  not-applicable: {kind: lateral}

rack.crossing:
  given: {kind: rack-crossing}
  pass: {distance: 1 m}
  fail: {distance: 500 mm}
  limit: {distance: 600 mm}
  missing: {}
  not-applicable: {kind: lateral}
