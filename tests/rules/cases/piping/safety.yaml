safety.shower-distance:
  given: {kind: shower}
  pass: {distance: 8 m}
  fail: {distance: 20 m}
  limit: {distance: 15 m}
  missing: {}
  not-applicable: {kind: air}

safety.shower-water:
  given: {kind: shower, line.service: potable-water}
  pass: {line.temperature: 20 °C}
  fail: [{water_temperature: 8 °C}, {line.service: water}]
  limit: [{water_temperature: 16 °C}, {water_temperature: 38 °C}]
  missing: {}
  not-applicable: {kind: air}

safety.shower-coverage:
  given: {service: lime}
  not-applicable: {service: water}

fire.standard:
  given: {service: fire-water}
  missing: {service: }
  not-applicable: {service: water}
