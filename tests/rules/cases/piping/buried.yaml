buried.coating:
  given: {installation: buried, material: carbon-steel}
  not-applicable: {material: hdpe}

buried.thrust-blocks:
  given: {installation: buried, joint: push-on}
  pass: {thrust_blocks: yes}
  fail: {thrust_blocks: no}
  missing: {}
  not-applicable: [{joint: butt-fusion}, {role: drain}]

buried.cover:
  given: {installation: buried, size: 8 in, conditions: none, project.stage: basic}
  pass: [{cover: 1.5 m, conditions: }, {cover: 0.5 m, project.stage: detailed, cover_report: MC-7}]
  warn: [{cover: 0.4 m, conditions: }, {cover: 0.8 m, crossings: [{kind: road}]}]
  fail: {cover: 2 m, project.stage: detailed, cover_report: none}
  limit:
    - {cover: 0.6 m}
    - {cover: 1.2 m, conditions: traffic}
    - {cover: 1.4 m, conditions: traffic, size: 1400 mm, material: hdpe}
  missing: [{}, {cover: 0.8 m, conditions: }, {cover: 2 m, project.stage: detailed}]
  not-applicable: {installation: rack}

buried.road-sleeve:
  given: {kind: road, line.installation: buried, line.size: 8 in, sleeve_material: carbon-steel}
  pass: [{sleeve: 16 in}, {sleeve: 24 in, line.size: 16 in}]
  fail: [{sleeve: none}, {sleeve: 6 in, line.size: 4 in}, {sleeve: none, cover: 1 m, line.size: 16 in}]
  limit:
    - {sleeve: 12 in}
    - {sleeve: 18 in, line.size: 12 in}
    - {cover: 1.2 m, sleeve: none, line.size: 14 in}
    - {line.size: 12 in, sleeve: none, cover: 2 m, is: fail}
  missing: {}
  not-applicable: [{kind: wall}, {line.installation: rack}]

buried.valve-chamber:
  given: {line.installation: buried, line.material: hdpe, access: chamber}
  pass: [{chamber_material: carbon-steel}, {line.material: carbon-steel}]
  fail: [{access: none}, {chamber_material: hdpe}]
  missing: {}
  not-applicable: {line.installation: rack}

sleeve.penetration:
  # An 8 in standard sleeve has a bore of 202.74 mm.
  given: {kind: floor, sleeve: 8 in, projection: 100 mm, line.outside_diameter: 100 mm, line.insulation: none}
  pass: [{}, {kind: wall, projection: }]
  fail:
    - {sleeve: none}
    - {line.insulation: 40 mm}
    - {sleeve: 4 in, line.insulation: }
    - {kind: roof, line.temperature: 90 °C, sleeve_wall: 3 mm, sleeve_material: pvc}
  limit:
    - {line.outside_diameter: 152.74 mm}
    - {projection: 75 mm}
    - {sleeve_wall: 3 mm, kind: roof, line.temperature: 90 °C, sleeve_material: galvanised-steel, line.size: 4 in}
    - {line.temperature: 70 °C, kind: roof, sleeve: none, is: not-applicable}
  missing: {line.insulation: }
  not-applicable: {kind: road}

sleeve.weatherproofing:
  given: {kind: roof}
  not-applicable: {kind: floor}

buried.ground:
  given: {installation: buried}
  not-applicable: {installation: rack}
