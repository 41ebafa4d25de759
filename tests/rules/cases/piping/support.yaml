support.span-steel:
  given: {line.material: carbon-steel, line.service: water, line.size: 8 in}
  pass: [{span: 6 m}, {span: 4.5 m, line.size: 2 1/2 in}]
  fail:
    - {span: 8.5 m}
    - {span: 5.5 m, line.size: 2 1/2 in}
    - {span: 7.5 m, line.service: acid, line.density: 1830 kg/m3}
  limit:
    - {span: 8 m}
    - {span: 9 m, line.service: air}
    - {span: 7 m, line.service: slurry}
    - {span: 6 m, layout: 0.75}
  manual:
    - {span: 2 m, line.size: 1 in}
    - {span: 4.8 m, line.size: 2 1/2 in}
    - {span: 5 m, line.size: 54 in}
    - {span: 5 m, line.service: acid, line.density: 1830 kg/m3}
  missing: [{}, {span: 7.5 m, line.service: }]
  not-applicable: {line.material: hdpe}

support.span-hdpe:
  given: {line.material: hdpe, line.grade: PE100, line.pn: 10, line.service: water, line.size: 200 mm, line.temperature: 20 °C}
  pass: {span: 1.5 m}
  fail: {span: 2 m, line.temperature: 20.5 °C}
  limit: [{span: 2 m}, {span: 1.94 m, line.temperature: 30 °C}, {span: 1.84 m, line.temperature: 40 °C}]
  manual: {span: 1 m, line.temperature: 41 °C}
  missing: {span: 1.5 m, line.temperature: }
  not-applicable: {line.material: carbon-steel}

support.span-other:
  given: {line.material: pvc}
  missing: {line.material: }
  not-applicable: {line.material: hdpe}

support.design: {}

rack.module:
  given: {lines: "L, M", line.material: carbon-steel, line.service: water, line.size: 8 in, other.size: 3 in}
  pass: {span: 4 m}
  fail: {span: 6 m}
  limit: [{span: 5 m}, {span: 0.97 m, other.material: hdpe, other.grade: PE100, other.pn: 6, other.temperature: 25 °C}]
  manual: {span: 4 m, other.material: pvc}
  missing: {span: 4 m, other.size: }

rack.cables-below: {}

rack.provisions:
  given: {installation: rack}
  not-applicable: {installation: buried}
