# yaml-language-server: $schema=../../schemas/project.schema.json
format: 1
project:
  name: San Antonio acid terminal, fire water
  stage: basic
site:
  atmospheric_pressure: 97.3 kPa
  ambient_min: 8 °C
  ambient_max: 30 °C

fluids:
  - {id: FW, service: fire-water, temperature: 20 °C, density: 1000 kg/m3, viscosity: 1.1 cP, vapour_pressure: 2.34 kPa}

classes:
  - {id: AAK2, material: carbon-steel, schedule: STD, roughness: 0.05 mm}
  - {id: ATN0, material: hdpe, grade: PE100, pn: 16, roughness: 0.03 mm}

lines: lines.csv

pumps:
  - id: 1000-PU-002
    type: centrifugal
    suction: [suction]
    discharge: [discharge, main, hose-branch]
    elevation: 0.5 m
    suction_level: 0.7 m
    delivery_elevation: 2.0 m
    delivery_pressure: 45 mca
    rated_head: 50 m
    npsh_required: 8 m
    efficiency: 48 %
    motor_power: 11 kW
    impeller: 211 mm
    speed: 3000 rpm
    standby: 0
    stated: {head: 49.69 m, npsh_available: 9.8 m, shaft_power: 6.40 kW}
