fuel.standards:
  given: {service: gas}
  not-applicable: {service: water}

fuel.risk-workshop:
  given: {service: fuel}
  not-applicable: {service: water}

fuel.surface-route:
  given: {service: fuel, installation: rack}
  not-applicable: {installation: tunnel}

fuel.quality:
  given: {service: fuel, line.installation: tunnel, flash_point: 60 °C, sulphur: 15 ppm}
  pass: {}
  fail: [{flash_point: 52 °C}, {sulphur: 2 %, line.installation: rack, tanks: [{underground: yes}]}]
  limit: [{flash_point: 55 °C, is: fail}, {sulphur: 1 %}]
  missing: {sulphur: }
  not-applicable: {line.installation: rack}

fuel.class:
  given: {service: fuel}
  pass: {flash_point: -40 °C, boiling_point: 30 °C, fuel_class: IA}
  fail: {flash_point: 58 °C, fuel_class: IIIA}
  limit:
    - {boiling_point: 37.8 °C, flash_point: -40 °C, fuel_class: IB}
    - {flash_point: 22.8 °C, boiling_point: 90 °C, fuel_class: IC}
    - {flash_point: 37.8 °C, fuel_class: II}
    - {flash_point: 60 °C, fuel_class: IIIA}
    - {flash_point: 93 °C, fuel_class: IIIB}
  missing: {fuel_class: II}
  not-applicable: {service: water}

fuel.portal-distance:
  given: {fluid.service: fuel}
  pass: {portal_distance: 200 m}
  fail: {portal_distance: 30 m}
  limit: {portal_distance: 50 m}
  missing: {}
  not-applicable: {underground: yes}

fuel.surge-analysis:
  given: {service: fuel, material: carbon-steel, length: 1000 m}
  pass: [{surge_analysis: simulation}, {surge_analysis: formula, project.stage: conceptual}]
  fail: [{surge_analysis: none}, {surge_analysis: formula, project.stage: prefeasibility}]
  limit: [{length: 400 m, is: manual}, {length: 300 m, is: not-applicable}]
  missing: {}
  not-applicable: {length: 100 m}

fuel.surge-limit:
  given: {service: fuel, length: 1000 m, design_pressure: 1000 kPa}
  pass: {surge_pressure: 900 kPa}
  fail: {surge_pressure: 1300 kPa}
  limit: [{surge_pressure: 1100 kPa}, {length: 400 m, is: not-applicable}]
  missing: {}
  not-applicable: {length: 100 m}

fuel.allowable-pressure:
  # 2 × (7 − 0.1 × 20) mm × 241 MPa / 100 mm = 24.1 MPa at yield.
  given: {service: fuel, material: carbon-steel, grade: A53-B, outside_diameter: 100 mm, wall: 7 mm, corrosion_rate: 0.1 mm/yr, project.design_life: 20 yr, length: 100 m}
  pass: {operating_pressure: 5 MPa}
  fail: {operating_pressure: 20 MPa}
  limit:
    - {operating_pressure: 17.352 MPa}
    - {surge_pressure: 19.0872 MPa, operating_pressure: 5 MPa}
    - {length: 400 m, operating_pressure: 5 MPa}
  missing: {operating_pressure: 5 MPa, grade: }
  not-applicable: {service: water}
