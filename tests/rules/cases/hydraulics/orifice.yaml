# 10 L/s through a 50 mm opening in a 100 mm bore: Re = 127,324.
given: {line.service: water, line.density: 1000 kg/m3, line.viscosity: 1 cP, line.vapour_pressure: 2 kPa, line.inner_diameter: 100 mm, line.flow: 10 L/s, site.atmospheric_pressure: 100 kPa, opening: 50 mm, type: choke-ring}

orifice.cavitation:
  given: {type: plate}
  pass: {downstream_pressure: 200 kPa}
  fail: {downstream_pressure: -50 kPa}
  limit:
    - {downstream_pressure: 82.10588323 kPa(a), is: fail}
    - {downstream_pressure: 44.72313772 kPa(a), is: fail, occasional: yes}
  missing: {}
  not-applicable: {type: choke-ring}

choke.velocity:
  given: {line.service: slurry}
  pass: {}
  fail: {line.flow_max: 80 L/s}
  limit: {line.flow: 68.7223393 L/s}
  missing: {opening: }
  not-applicable: {line.service: water}

choke.head-loss:
  pass: {}
  fail: {line.flow: 90 L/s}
  limit: {line.flow: 77.56331429 L/s, line.viscosity: 0.9875667897 cP}  # Re = 1e6
  missing: {opening: }
  not-applicable: {type: plate}

choke.cavitation:
  pass: {downstream_pressure: 0 kPa}
  fail: {downstream_pressure: 0 kPa, line.flow: 50 L/s}
  limit: {downstream_pressure: 12.25059618 kPa(a), is: fail}
  missing: {}
  not-applicable: {type: plate}

choke.mounting:
  given: {type: choke-ring}
  not-applicable: {type: plate}
