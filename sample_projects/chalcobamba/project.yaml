# yaml-language-server: $schema=../../schemas/project.schema.json
format: 1
project:
  name: Chalcobamba fresh water
  stage: prefeasibility
  design_life: 20 yr
site:
  altitude: 4240 m
  atmospheric_pressure: 59.36 kPa

fluids:
  - {id: FW, service: water, temperature: 15 °C}

classes:
  - {id: steel, material: carbon-steel, grade: A53-B, schedule: STD, roughness: 0.05 mm, corrosion_rate: 0.2 mm/yr}
  - {id: hdpe, material: hdpe, grade: PE4710, sdr: 7.3, roughness: 0.05 mm}

lines:
  # The design neglects fittings.
  - id: reach-1
    fluid: FW
    class: steel
    size: 8 in
    role: pipeline
    flow: 120 m3/h
    length: 1585 m
    k_total: 0
    start_elevation: 4240 m
    end_elevation: 4329 m
    stated: {velocity: 1.03 m/s, reynolds: 183432, friction_factor: 0.0378, head_loss: 16.08 m}
  - id: reach-2
    fluid: FW
    class: hdpe
    size: 8 in
    role: pipeline
    flow: 120 m3/h
    length: 1715 m
    k_total: 0
    start_elevation: 4329 m
    end_elevation: 4500 m
    stated: {velocity: 1.68 m/s, reynolds: 233708, friction_factor: 0.0410, head_loss: 63.44 m}

pumps:
  - id: 2132-PPC-0130
    type: centrifugal
    discharge: [reach-1, reach-2]
    elevation: 4240 m
    suction_level: 4240.8 m
    suction_loss: 0.5 m
    rated_head: 244.7 m      # from the pump drawing that is attached to the design
    npsh_required: 4.2 m
    efficiency: 65.2 %
    motor_power: 149 kW
    speed: 3550 rpm
    standby: 1
    stated: {head: 339.53 m, npsh_available: 6.21 m}
