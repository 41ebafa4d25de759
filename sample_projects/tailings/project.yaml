# yaml-language-server: $schema=../../schemas/project.schema.json
format: 1
project:
  name: Tailings transport and classification, 200,000 t/d
  stage: conceptual
site:
  altitude: 2700 m
  ambient_min: 3.5 °C
  ambient_max: 30 °C

fluids:
  # The design estimates rheology with these two models.
  - &tailings
    id: tailings-55
    service: slurry
    slurry_type: tailings
    solids_density: 2700 kg/m3
    solids_by_weight: 55 %
    d50: 22 um
    d80: 111 um
    viscosity_model: krieger-dougherty
    packing_fraction: 100 %
    intrinsic_viscosity: 7
    yield_stress_model: thomas
  - <<: *tailings
    id: first-feed-42
    solids_by_weight: 42 %
    grading: [[74 um, 72.77 %], [112 um, 12.64 %], [149 um, 14.59 %]]
  - {<<: *tailings, id: first-underflow-64, solids_by_weight: 64 %, d50: 85 um, d80: 190 um}
  - <<: *tailings
    id: second-feed-40
    solids_by_weight: 40 %
    d50: 85 um
    d80: 190 um
    grading: [[74 um, 39.71 %], [112 um, 30.78 %], [149 um, 29.51 %]]
  - <<: *tailings
    id: sands-69
    slurry_type: sands
    solids_by_weight: 69 %
    d50: 135 um
    d80: 250 um
    temperature: 30 °C
    viscosity: 67.29 cP
    grading: [[74 um, 16.60 %], [112 um, 28.95 %], [149 um, 54.45 %]]
  - {id: overflow-28, service: slurry, slurry_type: slimes, solids_density: 2700 kg/m3, solids_by_weight: 28 %, d50: 9.9 um, viscosity: 2.56 cP, yield_stress: 0.8 Pa}

classes:
  - {id: hdpe, material: hdpe, sdr: 21}
  - {id: lined, material: carbon-steel, grade: API 5L A25, schedule: STD, code: B31.4, corrosion_allowance: 1.5 mm, lining: rubber, lining_thickness: 12 mm, roughness: 0.2 mm}

lines:
  # Manning's n is the one that reproduces the printed tables.
  - {id: CJ01-CJ02, fluid: tailings-55, class: hdpe, size: 48 in, inner_diameter: 1096 mm, regime: free-surface, installation: grade, flow: 5867 m3/h, length: 4060 m, slope: 0.7 %, manning_n: 0.011,
     stated: {velocity: 3.27 m/s, depth_ratio: 52 %, froude: 1.55, deposition_velocity: 2.59 m/s}}
  - {id: CJ01-pond, fluid: tailings-55, class: hdpe, size: 42 in, inner_diameter: 959 mm, regime: free-surface, installation: grade, flow: 5867 m3/h, length: 800 m, slope: 1.2 %, manning_n: 0.011,
     stated: {velocity: 4.00 m/s, depth_ratio: 52 %, froude: 1.95, deposition_velocity: 2.48 m/s}}
  - {id: battery1-CJ03, fluid: first-underflow-64, class: lined, size: 20 in, regime: free-surface, flow: 1139 m3/h, length: 15.5 m, slope: 4.2 %, manning_n: 0.013,
     stated: {velocity: 3.76 m/s, depth_ratio: 50 %, froude: 2.82, deposition_velocity: 2.57 m/s}}
  - {id: battery2-CJ03, fluid: first-underflow-64, class: lined, size: 20 in, regime: free-surface, flow: 1139 m3/h, length: 6 m, slope: 10.8 %, manning_n: 0.013,
     stated: {velocity: 5.32 m/s, depth_ratio: 38 %, froude: 4.68, deposition_velocity: 2.57 m/s}}
  - {id: stage2-CJ04, fluid: sands-69, class: lined, size: 18 in, regime: free-surface, flow: 1326 m3/h, length: 6 m, slope: 7.5 %, manning_n: 0.013,
     stated: {velocity: 4.88 m/s, depth_ratio: 55 %, froude: 3.64, deposition_velocity: 2.74 m/s}}

  - {id: CJ02-cyclones, fluid: first-feed-42, class: lined, size: 32 in, flow: 4322.5 m3/h, length: 280 m, k_total: 1.53,
     source_level: 2619.90 m, end_elevation: 2606.39 m, cyclones: first-stage,
     stated: {velocity: 2.58 m/s, deposition_velocity: 2.12 m/s, outlet_pressure: 131.45 kPa}}
  - {id: CJ03-cyclones, fluid: second-feed-40, class: lined, size: 30 in, flow: 4565 m3/h, length: 265 m, k_total: 1.31,
     source_level: 2601.72 m, end_elevation: 2586.60 m, cyclones: second-stage,
     stated: {velocity: 3.12 m/s, deposition_velocity: 2.57 m/s, outlet_pressure: 130.88 kPa}}

  # The design counts 1180 m and K = 1.57 from the box, and adds the velocity head at the end, here K = 1.
  - {id: sands-suction, fluid: sands-69, class: lined, size: 16 in, flow: 1326 m3/h, length: 4.5 m, k_total: 0.84}
  - {id: sands-dam, fluid: sands-69, class: lined, size: 16 in, flow: 1326 m3/h, length: 1175.5 m, k_total: 1.73,
     stated: {velocity: 3.56 m/s, deposition_velocity: 2.62 m/s}}
  - {id: overflow-dam, fluid: overflow-28, class: lined, size: 42 in, flow: 9607 m3/h, design_pressure: 4.31 bar,
     stated: {velocity: 3.24 m/s, deposition_velocity: 1.83 m/s}}

cyclones:
  - {id: first-stage, diameter: 15 in, cut_size: 54 um, stated: {required_pressure: 123 kPa}}
  - {id: second-stage, diameter: 26 in, cut_size: 74 um, stated: {required_pressure: 123 kPa}}

boxes:
  - {id: CJ-02, kind: transfer, inlet: CJ01-CJ02, outlet: CJ02-cyclones, flow: 8645 m3/h, volume: 144 m3, width: 4.6 m, length: 4.4 m, weir_length: 1.85 m, stated: {residence_time: 60 s}}
  - {id: CJ-03, kind: transfer, inlet: battery2-CJ03, outlet: CJ03-cyclones, volume: 203.35 m3, width: 3.5 m, length: 5.5 m, weir_length: 2.8 m, stated: {residence_time: 157 s}}
  - {id: CJ-04, kind: pump, inlet: stage2-CJ04, outlet: sands-suction, volume: 77.4 m3, width: 3 m, length: 3 m, weir_length: 1.3 m, stated: {residence_time: 210 s}}

pumps:
  # Elevations count from the pump's axis.
  - id: sands-pump
    type: centrifugal
    suction: [sands-suction]
    discharge: [sands-dam]
    elevation: 0 m
    suction_level: 4.9 m
    delivery_elevation: -36.1 m
    delivery_pressure: 324.3 kPa   # 18.7 m of slurry
    head_ratio: 0.86
    efficiency: 69.3 %
    npsh_required: 6.5 m
    impeller: 762 mm
    stated: {head: 30.1 m, npsh_available: 8.14 m, shaft_power: 574 kW}
