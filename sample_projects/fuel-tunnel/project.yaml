# yaml-language-server: $schema=../../schemas/project.schema.json
format: 1
project:
  name: Diesel supply to an underground mine
  stage: basic
  design_life: 25 yr
site:
  altitude: 2100 m
  ambient_min: 2 °C
  ambient_max: 27 °C

fluids:
  - {id: DO, service: fuel, temperature: 20 °C, density: 850 kg/m3, viscosity: 3 cP, vapour_pressure: 0.4 kPa,
     flash_point: 58 °C, fuel_class: II, sulphur: 15 ppm}

classes:
  - {id: CS2, material: carbon-steel, grade: A106-B, schedule: 40, code: B31.4, flange_class: 300, joint: butt-weld,
     corrosion_allowance: 1.6 mm, corrosion_rate: 0.05 mm/yr}

lines:
  - id: 3"-410-DO-001-CS2
    installation: tunnel
    flow: 18 m3/h
    k_total: 6
    profile: [[0 m, 2100 m], [900 m, 2073 m], [1400 m, 2069 m], [2200 m, 2045 m]]
    source_level: 2103 m
    design_pressure: 1600 kPa
    design_temperature: 40 °C
    closure_time: 30 s
    surge_analysis: formula

tunnels:
  - id: conveyor-tunnel
    line: 3"-410-DO-001-CS2
    slope: 2.5 %
    carries_people: false
    mounting: buried
    continuous_operation: false
    left_empty: true
    batch_volume: 30 m3
    tank_volume: 40 m3
    shared_trench: false
    double_containment: true
    leak_detection: false

tanks:
  - {id: TK-surface, fluid: DO, standard: NCC 20, portal_distance: 35 m}
  - {id: TK-mine, fluid: DO, standard: NCC 20, underground: true}

declarations:
  - {rule: route.second-choice, evidence: Trade-off study 410-TO-002}
  - {rule: fuel.risk-workshop, evidence: Minutes 410-MR-004}
  - {rule: tunnel.trench-design, evidence: Calculation 410-MC-011}
  - {rule: tunnel.fire-protection, evidence: Drawing 410-PL-020}
