# Designs that once passed or fell silent without earning it, or failed without deserving to, and others like them.
# They are by kind: a pending value, a blank, a fact in another table, two values, a table's conditions, and scope.

velocity.water:
  given: {service: water, inner_diameter: 200 mm, flow: 200 m3/h}  # 113 m3/h is 1 m/s
  pass: [{}, {flow_max: "-"}, {flow_max: N/A}, {flow_max: no aplica}]
  warn: [{flow_max: 400 m3/h}, {flow: 400 m3/h, flow_max: HOLD}]
  missing: [{flow_max: HOLD}, {flow_max: 250 m3/h (HOLD)}, {flow: HOLD, stated.velocity: 2 m/s}, {role: TBD, flow: 310 m3/h}]

pressure.test:
  given: {service: water, material: carbon-steel, grade: A106-B, code: B31.3, design_pressure: 1000 kPa, test_pressure: 1500 kPa}
  # The grade allows 137 MPa when cold, so 95 MPa at design temperature asks for 1.5 × 137 / 95 = 2.163 times.
  pass:
    - {design_temperature: 200 °C}
    - {design_temperature: 400 °C, allowable_stress: 95 MPa, test_pressure: 2170 kPa}
    - {design_temperature: 50 °C, test_pressure: 112 psig, design_pressure: 75 psig}
  fail:
    - {design_temperature: 400 °C, allowable_stress: 95 MPa}
    - {design_temperature: 400 °C, allowable_stress: 95 MPa, test_pressure: 2150 kPa}
    - {design_temperature: 400 °C, test_pressure: 1400 kPa}
  missing: [{design_temperature: 50 °C, test_pressure: HOLD}, {design_temperature: 400 °C}, {}]

pump.head:
  # 2 m/s, so a velocity head is 0.204 m. With next to no friction the system needs 30 m, and the pump has 1 m to spare.
  given: {line.service: water, line.temperature: 20 °C, line.inner_diameter: 100 mm, line.flow: 56.55 m3/h,
          line.length: 0.1 m, line.roughness: 0.05 mm,
          suction: , suction_loss: 0 m, suction_level: 0 m, delivery_elevation: 30 m, rated_head: 31 m}
  pass: [{line.k_total: 2}, {line.fittings: none}, {rated_head: 31.4 m}]
  fail:
    - {valves: [{type: check}, {type: globe}]}  # 8.9 velocity heads are 1.8 m
    - {valves: [{type: check}, {type: globe}], line.k_total: 2}
    - {rated_head: 29 m, line.k_total: HOLD}
    - {lift: 33 m, line.k_total: 0}
  missing: [{line.k_total: HOLD}, {}]

pump.selection:
  given: {line.service: water, line.temperature: 20 °C, line.inner_diameter: 100 mm, line.flow: 56.55 m3/h,
          line.length: 0.1 m, line.roughness: 0.05 mm,
          line.k_total: 0, site.altitude: 0 m, suction: , suction_loss: 0 m, elevation: 0 m, suction_level: 0 m,
          delivery_elevation: 34 m, efficiency: 70 %,
          candidates: [{pump: X, curve: "0 m3/h: 45 m; 100 m3/h: 30 m", efficiency_curve: "10 m3/h: 70 %; 100 m3/h: 70 %",
                        npsh_curve: "0 m3/h: 2 m; 100 m3/h: 3 m"}]}
  pass: {rated_head: 36 m}
  warn: {rated_head: 20 m}

pump.best-efficiency:
  fail: {type: centrifugal, rated_flow: 125 m3/h, best_efficiency_flow: 100 m3/h}

pump.npsh:
  # At sea level, 10.1 m less the depth of the level under the axis.
  given: {line.service: water, line.temperature: 20 °C, line.flow: 50 m3/h, site.altitude: 0 m, suction: , suction_loss: 0 m,
          elevation: 0 m, suction_level: -4 m, npsh_required: 4 m}
  pass: {}
  fail: [{npsh_curve: "0 m3/h: 6 m; 100 m3/h: 8 m"}, {suction_head: -7 m}]

support.capacity:
  given: {line.material: carbon-steel, line.schedule: STD, line.service: water, line.size: 8 in, line.exposure: indoors,
          site.seismic_coefficient: 0.4, span: 6 m, acts_as: guide, friction_coefficient: 0.3, vertical_capacity: 5 kN,
          horizontal_capacity: 2.5 kN}
  pass: {}
  fail: [{stated.thrust: 45 kN}, {stated.weight: 6 kN}, {vertical_capacity: 4 kN, added_mass: HOLD}]
  missing: {added_mass: HOLD}

support.span-steel:
  # Full of water it weighs 46.9 kg/m. 100 kg in the middle of 4 m bends it as 5.7 m of bare pipe would.
  given: {line.material: carbon-steel, line.schedule: STD, line.service: water, line.size: 6 in, line.installation: rack}
  pass: [{span: 8 m}, {span: 4 m, added_mass: 100 kg}]
  fail: [{span: 9 m, added_mass: 900 kg}, {span: 8 m, line.density: 1300 kg/m3}]
  manual: [{span: 8 m, added_mass: 900 kg}, {span: 8 m, line.schedule: , line.wall: 3 mm}]

insulation.jacket:
  given: {conditions: tank-farm, jacket: aluminium}
  fail: [{insulation: HOLD}, {}]

insulation.components:
  given: {temperature: 250 °C, insulation: 75 mm, insulated_parts: "valves, flanges, unions, strainers"}
  pass: {service: other}
  fail: [{service: steam}, {service: other, valves: [{type: trap}]}]

surge.column-separation:
  # A dead stop from 2 m/s takes some 250 m off a line that has 40.
  given: {service: water, temperature: 20 °C, material: carbon-steel, size: 8 in, schedule: STD, flow: 230 m3/h, k_total: 0,
          length: 800 m, start_elevation: 0 m, end_elevation: 30 m, origin: P, destination: T, site.altitude: 0 m,
          tanks: [{id: T, fluid: , level: 30 m}],
          pumps: [{id: P, suction: , elevation: 0 m, suction_level: 0 m, shutoff_head: 60 m}]}
  fail: {}
  missing: [{length: HOLD}, {tanks: [{id: T, fluid: , level: HOLD}]}]

surge.overpressure:
  given: {service: water, temperature: 20 °C, material: carbon-steel, grade: A106-B, size: 8 in, schedule: STD,
          corrosion_allowance: 1 mm, flange_class: 300, flow: 230 m3/h, length: 1500 m, operating_pressure: 600 kPa}
  missing: {surge_protection: surge-vessel, pumps: [{suction: }]}
  fail: {role: pipeline, valves: [{rated_pressure: 1000 kPa}]}
  not-applicable: {length: 150 m}

surge.analysis:
  given: {service: water, surge_analysis: none}
  missing: {length: 1500 m}
  not-applicable: [{length: 150 m}, {length: 1500 m, role: general, surge_analysis: }]

surge.slurry-devices:
  given: {service: slurry, surge_protection: none}
  warn: [{vessels: [{type: air-vessel}]}, {valves: [{type: relief}]}]

pressure.design-minimum:
  given: {service: water, temperature: 20 °C, operating_pressure: 300 kPa, design_pressure: 600 kPa}
  pass: [{origin: TK-101}, {origin: Pump box 2}]
  fail: {origin: P-101, design_pressure: 250 kPa}
  missing: [{origin: P-101}, {origin: 320-PP-001 A/B}, {origin: Bomba de sello}, {origin: HOLD}]

pressure.excursion:
  given: {service: water, temperature: 20 °C, material: carbon-steel, grade: A106-B, size: 4 in, schedule: STD,
          corrosion_allowance: 1 mm, flange_class: 300, upset_pressure: 2400 kPa}
  pass: {valves: [{rated_pressure: 2500 kPa}]}
  fail: [{valves: [{rated_pressure: 1000 kPa}]}, {valves: [{rated_pressure: 1000 kPa}], schedule: }]

tunnel.fittings:
  given: {line.service: fuel, line.joint: socket-weld, line.flange_class: 150, certified_threads: no}
  pass: {valves: [{ends: flanged}]}
  fail: [{valves: [{ends: threaded}]}, {valves: [{ends: flanged, pressure_class: 125}]}]

tunnel.double-containment:
  fail: {line.service: fuel, double_containment: yes, leak_detection: yes, line.double_containment: no}

valve.slurry-type:
  fail: {subject: lines, service: slurry, fittings: "elbow-90: 2; gate: 1"}

box.residence-time:
  given: {kind: pump, volume: 12 m3, line.service: slurry, line.flow: 600 m3/h}
  pass: {}
  fail: [{other.flow_max: 900 m3/h}, {other.flow_max: 900 m3/h, flow: 600 m3/h}]

slurry.slope:
  given: {service: slurry, slope: 2 %, length: 100 m, start_elevation: 10 m}
  pass: {end_elevation: 8 m}
  fail: [{end_elevation: 9.8 m}, {end_elevation: 8 m, slope: 0.2 %}]

slurry.deposition-margin:
  fail: {service: slurry, stated.velocity: 2.08 m/s, tested_deposition_velocity: 1.5 m/s, stated.deposition_velocity: 2.0 m/s}
  # Wasp's is for fine solids.
  missing: {service: slurry, inner_diameter: 100 mm, flow: 110 m3/h, solids_density: 2700 kg/m3, solids_by_weight: 30 %,
            d50: 400 um, deposition_method: wasp}

choke.head-loss:
  given: {type: choke-ring, line.service: water, line.temperature: 20 °C, line.inner_diameter: 200 mm, line.flow: 60 m3/h}
  pass: {opening: 80 mm}
  manual: {opening: 40 mm}  # the nozzle's formula starts at a diameter ratio of 0.3

gasket.material:
  fail: {service: acid, gasket: recycled-ptfe}
  missing: {service: acid, gasket: none, valves: [{ends: flanged}]}

temperature.design:
  fail: {service: water, regime: free-surface, temperature: 60 °C, design_temperature: 30 °C}
  pass: {service: slurry, exposure: indoors, temperature: 20 °C, design_temperature: 25 °C, site.ambient_max: 28 °C}

class.assigned:
  pass: {service: instrument-air, size: 2 in, design_pressure: 900 kPa, design_temperature: 40 °C, class.services: air,
         class.min_size: 1 in, class.max_size: 4 in, class.max_pressure: 1000 kPa, class.max_temperature: 60 °C}

wall.plastic:
  given: {service: water, material: hdpe, grade: PE4710, size: 4 in, sdr: 11, operating_pressure: 150 psig,
          design_pressure: 200 psig, design_temperature: 73 °F}
  pass: {}
  fail: {temperature: 35 °C}
  missing: {design_temperature: , temperature: 20 °C, site.ambient_max: 35 °C}
