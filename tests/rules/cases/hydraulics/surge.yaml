given: {service: water, role: pipeline, temperature: 20 °C, site.atmospheric_pressure: 100 kPa}

surge.analysis:
  pass: [{surge_analysis: simulation}, {surge_analysis: formula, project.stage: prefeasibility}]
  fail: [{surge_analysis: none}, {surge_analysis: formula, project.stage: basic}]
  missing: [{}, {surge_analysis: formula, project.stage: }]
  not-applicable: {role: general}

surge.overpressure:
  # In this HDPE the wave runs at 361 m/s, so stopping 3.0 m/s adds 1,080 kPa.
  given: {material: hdpe, grade: PE100, size: 250 mm, sdr: 11, flow: 355 m3/h, length: 1000 m, operating_pressure: 1500 kPa}
  pass: [{operating_pressure: 1200 kPa}, {closure_time: 12 s}]
  fail: [{}, {closure_time: 5 s}, {surge_protection: relief-valve, surge_pressure: 3000 kPa}]
  limit: {surge_pressure: 2400 kPa, surge_protection: relief-valve}
  missing: [{surge_protection: relief-valve}, {operating_pressure: }]
  not-applicable: {role: general}

surge.column-separation:
  given: {material: hdpe, size: 250 mm, sdr: 11, flow: 355 m3/h, length: 1 m, slope: 0 %, vapour_pressure: 2 kPa}
  pass: {operating_pressure: 1200 kPa}
  fail: {operating_pressure: 800 kPa}
  limit: {surge_low_pressure: -98 kPa}
  missing: [{}, {operating_pressure: 1200 kPa, surge_protection: surge-vessel}]
  not-applicable: {role: general}

surge.slurry-devices:
  given: {service: slurry}
  pass: {surge_protection: none}
  warn: {surge_protection: relief-valve}
  missing: {}
  not-applicable: {service: water}

surge.reverse-flow:
  given: {role: pipeline, service: water}
  not-applicable: {role: general}
