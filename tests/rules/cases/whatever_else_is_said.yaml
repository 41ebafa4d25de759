# Designs in which one datum settles a rule whatever another says, or leaves it open however good the rest.

vent.size:
  given: {duty: vent, line.size: HOLD}
  fail: {size: 1/4 in}
  missing: {size: 1/2 in}

wall.abrasion:
  # 1 mm a year take 10 mm, of a wall of 8.
  given: {service: slurry, material: hdpe, abrasion_rate: 1 mm/yr, project.design_life: 10 yr, corrosion_allowance: 12 mm,
          outside_diameter: 200 mm}
  pass: {wall: 20 mm}
  warn: {wall: 8 mm, second: wall corrosion_allowance}

wall.corrosion-allowance:
  given: {service: water, material: carbon-steel, corrosion_rate: 0.5 mm/yr, project.design_life: 20 yr,
          corrosion_allowance: 12 mm, outside_diameter: 219 mm}
  pass: {wall: 20 mm}
  fail: {wall: 8 mm, second: wall corrosion_allowance}

branch.block-valve:
  given: {service: water, header: M, valves: [{duty: block, at: 0.3 m, rated_pressure: 1000 kPa}]}
  pass: {other.design_pressure: 900 kPa, temperature: 20 °C}
  missing: {second: rated_pressure}

pump.slurry-range:
  given: {type: centrifugal, catalogue_flow: 1000 m3/h, line.service: slurry, line.frothy: no, line.flow: 600 m3/h,
          boxes: [{inlet: N, outlet: M}]}
  pass: {lines: [{id: N, service: slurry, flow: 600 m3/h, flow_max: 700 m3/h}]}
  fail: {lines: [{id: N, service: slurry, flow: 600 m3/h, flow_max: 900 m3/h}], second: inlet outlet flow}

wall.steel:
  # A thread of 11.5 to the inch takes 1.77 mm; with 1.5 mm of allowance that is more than 87.5 % of 3.38 mm.
  given: {service: water, material: carbon-steel, grade: A106-B, size: 1 in, schedule: 40, joint: socket-weld,
          design_pressure: 1500 kPa, design_temperature: 40 °C, corrosion_allowance: 1.5 mm}
  pass: {valves: [{size: 1/2 in, ends: threaded, duty: drain}]}
  manual:
    - {valves: [{size: 1 in, ends: threaded}], second: ends size}
    - {design_temperature: 400 °C, allowable_stress: 138 MPa, second: design_temperature grade}

pump.npsh:
  # Water at 20 °C under 70 kPa has 6.9 m over its vapour pressure.
  given: {line.service: water, line.temperature: 20 °C, site.atmospheric_pressure: 70 kPa, elevation: 10 m,
          line.flow: 50 m3/h, line.inner_diameter: 150 mm, line.roughness: 0.05 mm, line.length: 1 m, line.k_total: 1}
  pass: {suction_level: 10 m, npsh_required: 4 m, other.stated.head_loss: 1 m}
  manual: {suction_level: 10 m, npsh_required: 4 m, other.stated.head_loss: 3.5 m, second: stated.head_loss}
  fail: {suction_level: 2 m}
  missing: {suction_level: 4 m}

channel.freeboard:
  # 80 l/s run 0.2 m deep at 0.8 m/s, with a velocity head of 33 mm.
  given: {service: water, width: 0.5 m, wall_height: 0.4 m, flow: 80 l/s, slope: 0.2 %, manning_n: 0.013, conditions: none}
  pass: {stated.depth_ratio: 50 %}
  manual: {stated.depth_ratio: 79 %, second: stated.depth_ratio}

valve.actuator:
  given: {type: knife-gate, duty: block, size: 16 in, operator: electric}
  manual: {line.service: water}
  warn: {line.service: slurry}

surge.overpressure:
  given: {service: water, material: hdpe, grade: PE100, pn: 6, size: 110 mm, temperature: 20 °C, design_temperature: 20 °C,
          header: M}
  missing: {other.surge_pressure: 2000 kPa, second: header surge_pressure}
  not-applicable: {other.surge_pressure: 700 kPa}

design.code:
  given: {service: water, role: general, code: B31.3}
  pass: {length: 3 km}
  fail: {length: 25 km, second: length}
  manual: {service: steam, role: pipeline, code: B31.4}

vent.automatic:
  given: {type: ball, duty: vent, size: 1 in, line.service: water, line.size: 1 in, line.flow: 0 m3/h, line.header: M}
  manual: {other.role: pipeline, second: header role}

box.outlet-height:
  # 720 m3/h have a critical energy of over 0.6 m in a bore of 305 mm.
  given: {kind: transfer, line.service: slurry, line.inner_diameter: 305 mm, line.flow: 720 m3/h, line.slope: 1.2 %}
  missing: {second: slope}
  not-applicable: {line.regime: pressure}

pressure.delivery:
  # 10 m of water take 98 of the 250 kPa.
  given: {service: water, temperature: 20 °C, operating_pressure: 250 kPa, start_elevation: 100 m, end_elevation: 110 m}
  fail: {required_pressure: 160 kPa}
  missing: {required_pressure: 150 kPa}

pump.duty-points:
  given: {type: centrifugal, line.service: water, line.flow: 130 m3/h, curve: [[0 m3/h, 45 m], [220 m3/h, 20 m]],
          npsh_curve: [[40 m3/h, 1.5 m], [220 m3/h, 8 m]]}
  fail: {line.flow_max: 260 m3/h, second: npsh_curve}
  missing: {line.flow_max: 200 m3/h, second: npsh_curve}

tunnel.no-personnel:
  given: {line.service: fuel, carries_people: no}
  fail: {people_during_transfer: yes, second: people_during_transfer}

flexibility.plastic:
  given: {material: hdpe, class.material: hdpe}
  fail:
    declarations: [{rule: flexibility.plastic, subject: L, evidence: 410-MC-011},
                   {rule: flexibility.plastic, subject: C, evidence: 410-MC-012, met: no}]
    second: met subject rule evidence

clearance.headroom:
  given: {subject: lines, installation: tunnel, walkway_distance: 0 m}
  pass: {walkway_height: 2.5 m}
  fail: {walkway_height: 1.8 m, second: walkway_distance}

fuel.surge-analysis:
  # The branch leaves its header 380 m along, and is 50 m long.
  given: {service: fuel, material: carbon-steel, header: M, surge_analysis: none, size: 2 in,
          route: [[380 m, 0 m, 0 m], [380 m, 50 m, 0 m]], other.route: [[0 m, 0 m, 0 m], [390 m, 0 m, 0 m]]}
  fail: {second: header route}

document.cross-reference:
  given: {subject: valves, class: H, classes: [{id: H, flange_class: 600}, {id: N, flange_class: 150}], line.class: N}
  pass: {line.header: M, other.class: H}
  fail: {line.header: M, other.class: N, second: class}

pump.gauge:
  fail:
    declarations: [{rule: pump.gauge, evidence: 410-PL-011}, {rule: pump.gauge, subject: L, evidence: 410-IS-002, met: no}]
    second: met subject rule evidence

flexibility.expansion:
  # 30 m of steel grow 60 mm, against a leg of 1.5 m. With one end free they grow freely.
  given: {service: steam, temperature: 180 °C, material: carbon-steel, grade: A106-B, schedule: 40, size: 6 in,
          corrosion_allowance: 1.5 mm, design_pressure: 1000 kPa, design_temperature: 180 °C, exposure: indoors,
          insulation: none, bend_radius: 1.5, site.ambient_min: 0 °C, site.ambient_max: 28 °C,
          route: [[0 m, 0 m, 0 m], [30 m, 0 m, 0 m], [30 m, 1.5 m, 0 m]],
          supports: [{point: [10 m, 0 m, 0 m], acts_as: rest}, {point: [20 m, 0 m, 0 m], acts_as: rest}]}
  fail: {start_acts_as: anchor, end_acts_as: anchor}
  missing: {}

material.copper:
  given: {material: copper, fluid.service: water}
  fail:
    - {fluid.name: Agua de proceso cianurada, second: name}
    - {fluid.service: lime, fluid.contains: none, second: service}

valve.control-downstream:
  given: {duty: control, line.size: 6 in}
  warn: {line.destination: M, other.size: 3 in, other.destination: , second: size destination}

pump.head:
  # Cave gives 1 - 0.000385 × 1.7 × (1 + 4/2.7) × 55 × ln(500/22.7), or 0.72. The lift alone is 30 m.
  given: {type: centrifugal, rated_head: 36 m, suction: , suction_loss: 0 m, suction_level: 0 m, delivery_elevation: 30 m,
          line.service: slurry, line.solids_density: 2700 kg/m3, line.solids_by_weight: 55 %, line.d50: 500 um,
          line.viscosity: 5 cP, line.inner_diameter: 200 mm, line.roughness: 0.05 mm, line.flow: 400 m3/h,
          line.length: 1 m, line.k_total: 0}
  manual: {head_ratio: 1, second: type solids_density solids_by_weight d50}
  pass: {head_ratio: 0.75, rated_head: 44 m}

class.wall:
  given: {material: carbon-steel, grade: A106-B, schedule: 80, corrosion_allowance: 1 mm, min_size: 3 in, max_size: 4 in,
          max_pressure: 3000 kPa, max_temperature: 400 °C, line.class: C, line.service: steam}
  pass: {allowable_stress: 89 MPa}
  manual: {allowable_stress: 138 MPa, second: grade max_temperature}

sleeve.penetration:
  given: {kind: roof, line.temperature: 85 °C, line.size: 4 in, sleeve: 8 in, sleeve_material: carbon-steel}
  pass: {line.service: water}
  fail: {line.service: gas}

acid.containment:
  given: {service: acid, role: drain}
  fail: {destination: M, other.service: sewage, other.destination: , second: destination service}

slurry.obstructions:
  given: {service: slurry}
  warn: {fittings: {globe: 1}, second: fittings}

stated.agreement:
  # At 2 m/s a velocity head is 0.2 m, and 100 m of this pipe lose 3.8 m.
  given: {service: water, temperature: 20 °C, inner_diameter: 100 mm, roughness: 0.05 mm, flow: 56.5 m3/h, length: 100 m}
  missing: {stated.head_loss: 5.5 m}
  warn: {stated.head_loss: 12 m}

sewer.manholes:
  given: {service: sewage, slope: 1 %, length: 70 m, manhole_spacing: none, other.destination: }
  pass: {destination: Cámara 3, other.origin: Cámara 3}
  manual: {destination: N1, other.origin: N1, second: origin destination length manhole_spacing}

slurry.bend-radius:
  given: {service: slurry, bend_radius: 5}
  manual: {fittings: {elbow-90: 4}, second: fittings}

steam.trap-assembly:
  given: {service: steam, valves: [{id: TR-1, type: trap}]}
  fail:
    declarations: [{rule: steam.trap-assembly, evidence: 410-PL-011},
                   {rule: steam.trap-assembly, subject: TR-1, evidence: 410-IS-002, met: no}]
    second: met subject rule evidence

velocity.solution:
  given: {fluid.service: solution, inner_diameter: 100 mm, flow: 70 m3/h}  # 2.5 m/s
  pass: {fluid.name: Solución rica}
  warn: {fluid.name: Solución orgánica cargada, second: name}
