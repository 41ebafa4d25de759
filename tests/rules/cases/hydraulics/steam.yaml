given: {service: steam, temperature: 20 °C, operating_pressure: 600 kPa, site.atmospheric_pressure: 100 kPa, inner_diameter: 100 mm}

velocity.steam:
  given: {temperature: }
  pass: {flow: 2 t/h}
  fail: [{flow: 8 t/h}, {stated.velocity: 80 m/s, operating_pressure: 2000 kPa}]
  limit:
    - {stated.velocity: 30 m/s, operating_pressure: 350 kPa}
    - {stated.velocity: 50 m/s, operating_pressure: 351 kPa}
    - {stated.velocity: 75 m/s, operating_pressure: 1400 kPa, temperature: 300 °C}
    - {operating_pressure: 1400 kPa, stated.velocity: 60 m/s, is: fail}
    - {temperature: 169.8 °C, stated.velocity: 60 m/s, is: fail}  # saturation at 700 kPa(a) is 164.95 °C
  manual:
    - {stated.velocity: 60 m/s, operating_pressure: 2000 kPa}
    - {stated.velocity: 60 m/s, temperature: 170.1 °C}
  missing: {}
  not-applicable: {service: air}

steam.pressure-drop:
  given: {density: 10 kg/m3, viscosity: 1 cP, roughness: 0.05 mm, length: 0 m, flow: 0.07853981634 m3/s}
  pass: {k_total: 50}
  fail: {k_total: 200}
  limit: {k_total: 114.8571429}
  missing: {length: }
  not-applicable: {service: air}

steam.slope:
  pass: {slope: "1:500"}
  fail: {slope: "1:2000"}
  limit: {slope: 0.1 %}
  missing: {}
  not-applicable: {header: M}

steam.branch:
  given: {header: M}
  not-applicable: {header: }

steam.trap-assembly:
  not-applicable: {service: air}

steam.fatigue:
  given: {service: steam}
  not-applicable: {service: water}
