method.hazen-williams:
  given: {service: water, friction_method: hazen-williams, temperature: 18 °C, stated.velocity: 2 m/s, hazen_williams_c: 140, inner_diameter: 100 mm}
  pass: {}
  fail: [{service: fuel}, {temperature: 60 °C}]
  limit:
    - {temperature: 15 °C}
    - {temperature: 68 °F}
    - {stated.velocity: 3 m/s}
    - {hazen_williams_c: 60}
    - {inner_diameter: 50 mm, is: fail}
  missing: {temperature: }
  not-applicable: {friction_method: }

method.coefficients:
  given: {service: water, material: carbon-steel, size: 4 in}
  pass: [{roughness: 0.05 mm}, {fittings: {gate: 1}, k_total: 2}]
  warn:
    - {roughness: 0.05 m}
    - {hazen_williams_c: 160}
    - {roughness: 0.01 mm, material: hdpe, size: 8 in, outside_diameter: 205 mm, inner_diameter: 201 mm}
  limit:
    - {roughness: 0.01 mm}
    - {roughness: 3 mm}
    - {roughness: 0.01 mm, material: hdpe, size: 200 mm}
    - {roughness: 0.025 mm, material: hdpe, size: 225 mm}
    - {hazen_williams_c: 100}
    - {hazen_williams_c: 140}
    - {manning_n: 0.010}
    - {manning_n: 0.012}
    - {manning_n: 0.0126, service: slurry}
    - {k_total: 3, fittings: {elbow-90: 2, check: 1}}
  manual: {manning_n: 0.01, material: frp}
  missing: {roughness: 0.05 mm, material: }
  not-applicable: {}
