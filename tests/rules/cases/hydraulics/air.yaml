given: {service: air, temperature: 20 °C, operating_pressure: 600 kPa, site.atmospheric_pressure: 100 kPa, inner_diameter: 100 mm}

velocity.air:
  pass: [{flow: 3000 Nm3/h}, {stated.velocity: 100 m/s, header: M}]
  warn: [{flow: 2000 m3/h}, {stated.velocity: 50 m/s, operating_pressure: 101 psig}]
  limit:
    - {stated.velocity: 61 m/s, operating_pressure: 100 psig}
    - {stated.velocity: 76 m/s, operating_pressure: -30 kPa}
    - {stated.velocity: 46 m/s, operating_pressure: 1000 psig}
    - {stated.velocity: 138 m/s, operating_pressure: 200 psig, header: M}
    - {stated.velocity: 171.6159888 m/s, header: M}
  manual: {stated.velocity: 10 m/s, operating_pressure: 1001 psig}
  missing: {flow: 100 m3/h, operating_pressure: }
  not-applicable: {service: steam}

air.gradient:
  # Laminar on purpose: Δp/L = 32 μ V / D² = 3.2 Pa/m for each m/s, with μ = 1 cP.
  given: {density: 0.1 kg/m3, viscosity: 1 cP, roughness: 0.05 mm}
  pass: {flow: 100 m3/h}
  warn: {flow: 2000 m3/h}
  limit:
    - {flow: 0.2775964626 m3/s}
    - {flow: 0.1387982313 m3/s, operating_pressure: -30 kPa}
    - {flow: 1.11038585 m3/s, operating_pressure: 200 psig}
    - {flow: 0.8327893878 m3/s, header: M}
  missing: {}
  not-applicable: {service: water}

air.pressure-drop:
  # From 700 to 640 kPa(a), the drop at the inlet's density is (700² − 640²) / 1400 = 57.43 kPa.
  given: {density: 10 kg/m3, viscosity: 1 cP, roughness: 0.05 mm, length: 0 m, flow: 0.07853981634 m3/s}
  pass: {k_total: 50}
  fail: [{k_total: 100}, {k_total: 1e6}]
  limit: [{k_total: 79.76190476}, {k_total: 114.8571429, header: M}]
  missing: {length: }
  not-applicable: {service: water}

air.slope:
  pass: {slope: 1 %}
  fail: {slope: -1 %}
  limit: {slope: 0.5 %}
  missing: {}
  not-applicable: {service: water}

air.dryer:
  given: {service: instrument-air}
  not-applicable: {service: air}

air.compressor:
  given: {service: air}
  not-applicable: {service: water}
