# Designs in which a route, a name, a neighbour or a second figure belies the cell that a rule reads first.

velocity.steam:
  # Saturated at 800 kPa(a) it weighs 4.16 kg/m3, and 3,500 kg/h run at 49 m/s in 77.9 mm. Over 60 m, at f = 0.018,
  # it loses 69 kPa or more, and leaves at over 53 m/s; over 1 m it loses under 2 kPa.
  given: {service: steam, material: carbon-steel, inner_diameter: 77.9 mm, flow: 3500 kg/h, operating_pressure: 700 kPa,
          site.atmospheric_pressure: 100 kPa, k_total: 0}
  pass: {length: 1 m}
  fail: {length: 60 m, second: length material}

velocity.air:
  # At 600 kPa(a) it weighs 7.13 kg/m3. 58 m/s in 50 mm, at f = 0.02, lose 4.8 kPa a metre: a sixth in 20 m, for 70 m/s.
  given: {service: air, temperature: 20 °C, material: carbon-steel, inner_diameter: 50 mm, flow: 410 m3/h,
          operating_pressure: 500 kPa, site.atmospheric_pressure: 100 kPa, k_total: 0}
  pass: {length: 1 m}
  warn: {length: 20 m, second: length material}

air.gradient:
  # 12 m/s in 50 mm, at f = 0.021, lose 1.4 psi in 100 ft at 750 kPa, where 2 are allowed; and 1 at 500 kPa, against 0.5.
  given: {service: air, temperature: 20 °C, material: carbon-steel, inner_diameter: 50 mm, flow: 85 m3/h,
          operating_pressure: 750 kPa, site.atmospheric_pressure: 100 kPa, origin: M, other.origin: Compresor}
  pass: {}
  warn: {other.operating_pressure: 500 kPa, second: origin operating_pressure}
  manual: {length: 30 m, stated.outlet_pressure: 720 kPa, second: length}

slurry.velocity-max:
  # In 154 mm, 200 m3/h are 2.98 m/s and 400 are 5.96.
  given: {service: slurry, material: carbon-steel, inner_diameter: 154 mm, flow: 200 m3/h, origin: J-1,
          other.origin: P-1, other.destination: J-1,
          lines: [{id: N, service: slurry, flow: 200 m3/h, origin: P-2, destination: J-1}]}
  pass: {pumps: [{id: P-1, suction: , discharge: [M]}, {id: P-2, suction: , discharge: [N]}]}
  fail:
    - {pumps: [{id: P-1, suction: , discharge: [M], continuous: yes}, {id: P-2, suction: , discharge: [N], continuous: yes}],
       second: continuous origin destination flow}
    # 8 in STD is 202.7 mm inside: 440 m3/h are 3.79 m/s in it bare, and 4.87 inside its lining.
    - {size: 8 in, schedule: STD, inner_diameter: 202.7 mm, lining: rubber, lining_thickness: 12 mm, flow: 440 m3/h,
       other.flow: 240 m3/h, second: size schedule lining_thickness}

slurry.deposition-margin:
  given: {service: slurry, temperature: 20 °C, solids_density: 2700 kg/m3, solids_by_weight: 45 %, d50: 120 um,
          d80: 200 um, material: carbon-steel, inner_diameter: 200 mm, flow: 350 m3/h}
  pass:
    - {pumps: [{suction: , speed: 1000 rpm}]}
    - {pumps: [{suction: , speed: 1000 rpm, drive_speeds: [800 rpm]}], flow_min: 330 m3/h}
  missing: {pumps: [{suction: , speed: 1000 rpm, drive_speeds: [800 rpm]}]}

valve.acid-type:
  given: {type: globe, fluid.service: solution}
  fail: {fluid.name: Ácido sulfúrico diluido, second: name service}
  not-applicable: [{fluid.name: Solución ácida}, {fluid.name: Organic-free raffinate}]

velocity.solution:
  # 2.6 m/s, which a solution may run at and organic may not.
  given: {fluid.service: solution, inner_diameter: 100 mm, flow: 73.5 m3/h}
  pass: [{fluid.name: Refino}, {fluid.name: Organic-free raffinate}]
  warn: {fluid.name: Orgánico cargado, second: name}

air.dryer:
  given: {fluid.service: air, fluid.name: Aire de instrumentación, second: name}
  pass: {declarations: [{rule: air.dryer, evidence: Plano 410-PID-011}]}
  manual: {declarations: [{rule: air.dryer, evidence: "Plano 410-PID-011: se elimina el secador"}]}

tunnel.schedule:
  # 3 in pipe is 88.9 mm outside: schedule 40 leaves 77.9 mm, and schedule 10 leaves 82.8.
  given: {line.service: fuel, line.material: carbon-steel, line.size: 3 in, line.schedule: 40}
  pass: {line.inner_diameter: 77.9 mm}
  fail: {line.inner_diameter: 82.8 mm, second: inner_diameter size}

tunnel.fittings:
  given: {line.service: fuel, line.size: 2 in, class.flange_class: 150, certified_threads: no,
          class.ranges: [{min_size: 1/2 in, max_size: 1 in, joint: threaded}, {min_size: 2 in, max_size: 8 in, joint: butt-weld}]}
  pass: {}
  fail: {fittings: [{type: olet, size: 3/4 in}], second: size joint min_size max_size}

valve.line-size:
  given: {duty: cyclone-isolation, size: 4 in, line.size: 8 in}
  fail: {line.destination: Ciclón 1, second: destination}
  not-applicable: {line.destination: Batería de ciclones}

box.length:
  # At 10 % the same flow runs at 8.3 m/s and 0.24 m deep, and is thrown 8.3 × √(2 × 1.74 / 9.81) = 4.9 m.
  given: {kind: transfer, length: 6 m, drop: 1.5 m, line.service: slurry, line.width: 1 m, line.flow: 1.984 m3/s,
          line.slope: 1 %, line.manning_n: 0.01, other.length: 30 m, other.end_elevation: 100 m}
  pass: {other.start_elevation: 100.3 m}
  fail: {other.start_elevation: 103 m, second: start_elevation end_elevation length}

box.submergence:
  # 2 m/s in 100 mm need 0.1 × (1 + 2.3 × 2.02) = 0.56 m.
  given: {kind: pump, submergence: 1 m, inlet: , line.service: water, line.inner_diameter: 100 mm, line.flow: 15.708 L/s,
          line.length: 3 m, line.slope: 0 %}
  pass: {pumps: [{suction: [L], discharge: , suction_head: 1 m}]}
  warn: {pumps: [{suction: [L], discharge: , suction_head: 0.3 m}], second: suction suction_head length slope}

orifice.cavitation:
  # Its tank holds it at 1 m of water, whatever pressure is stated after it.
  given: {type: plate, opening: 50 mm, downstream_pressure: 400 kPa, site.atmospheric_pressure: 100 kPa, line.service: water,
          line.temperature: 20 °C, line.material: carbon-steel, line.inner_diameter: 100 mm, line.flow: 20 L/s, line.length: 5 m,
          line.k_total: 1, line.start_elevation: 0 m, line.end_elevation: 0 m, line.destination: TK-2, project.valve_list: complete}
  pass: {tanks: [{id: TK-2, fluid: , level: 41 m}]}
  fail:
    - {tanks: [{id: TK-2, fluid: , level: 1 m}],
       second: level destination length start_elevation end_elevation material valve_list}

choke.cavitation:
  # The line before it, with the same design flow, also runs at 480 m3/h.
  given: {type: choke-ring, opening: 70 mm, downstream_pressure: 320 kPa, site.atmospheric_pressure: 100 kPa, line.service: slurry,
          line.temperature: 20 °C, line.solids_density: 2700 kg/m3, line.solids_by_weight: 50 %, line.viscosity: 8 cP,
          line.inner_diameter: 202.7 mm, line.flow: 300 m3/h, line.origin: M, other.origin: TK-1}
  pass: {}
  fail: {other.flow_max: 480 m3/h, second: origin flow}

pump.straight-run:
  given: {line.service: slurry, line.size: 8 in, straight_run: 2 m}
  pass: {other.route: [[0 m, 0 m, 0 m], [12 m, 0 m, 0 m], [12 m, 2 m, 0 m]]}
  fail: {other.route: [[0 m, 0 m, 0 m], [12 m, 0 m, 0 m], [12 m, 0.6 m, 0 m]], second: route}

size.overhead-minimum:
  given: {service: water, size: 1 in, installation: overhead, length: 5 m}
  pass: {}
  fail: {route: [[0 m, 0 m, 3 m], [20 m, 0 m, 3 m], [20 m, 20 m, 3 m]], second: route}

branch.orientation:
  given: {service: air, size: 2 in, header: M, takeoff: top, other.size: 6 in, other.takeoff: ,
          other.route: [[0 m, 0 m, 5 m], [20 m, 0 m, 5 m]]}
  pass: {route: [[10 m, 0 m, 5 m], [10 m, 0 m, 7 m]]}
  fail: {route: [[10 m, 0 m, 5 m], [10 m, 0 m, 1 m]], second: route}

pressure.design-minimum:
  # 100 m of water are 979 kPa.
  given: {fluid.service: water, fluid.temperature: 20 °C, operating_pressure: 400 kPa, design_pressure: 600 kPa,
          origin: TK-1, length: 50 m, start_elevation: 0 m, end_elevation: 0 m}
  pass: {size: 6 in, material: carbon-steel, schedule: 40, flow: 150 m3/h, k_total: 0}
  fail:
    - {tanks: [{id: TK-1, fluid: , level: 100 m}], second: level origin length}
    # Shut at its foot, 30 m of fall add 294 kPa to the inlet's 400; flowing, 4.5 m/s lose more than that fall.
    - {size: 6 in, material: carbon-steel, schedule: 40, flow: 300 m3/h, k_total: 30, start_elevation: 30 m,
       valves: [{duty: block, at: 50 m}], second: duty at start_elevation end_elevation length}
    # Stopping 2.2 m/s at once in steel pipe adds some 290 m, as its designer says.
    - {size: 6 in, material: carbon-steel, schedule: 40, flow: 150 m3/h, k_total: 0, stated.surge_head: 290 m}

document.duplicate:
  given: {number: 6"-310-PW-CS1-001, origin: TK-1, destination: TK-2, other.origin: TK-3, other.destination: TK-4}
  pass: {other.number: 6"-310-PW-CS1-002}
  fail: {second: number}

support.loads:
  given: {line.service: water, line.size: 6 in, line.material: carbon-steel, line.schedule: 40, line.insulation: none,
          line.design_pressure: 1000 kPa, line.exposure: indoors, site.seismic_coefficient: 0.1, span: 3 m, acts_as: rest}
  warn: {stated.horizontal_load: 10 kN, stated.thrust: 110 kN}
  # 3 m of it, full, weigh 1.38 kN bare.
  pass: {stated.weight: 1.4 kN, line.temperature: 20 °C}
  missing: {stated.weight: 1.4 kN, line.temperature: 20 °C, line.insulation: , line.jacket: aluminium, second: jacket}

support.span-steel:
  given: {line.service: water, line.size: 6 in, line.material: carbon-steel, line.schedule: 40, line.insulation: none,
          line.route: [[0 m, 0 m, 5 m], [8 m, 0 m, 5 m]], point: [0 m, 0 m, 5 m], added_mass: 0 kg,
          supports: [{point: [8 m, 0 m, 5 m], added_mass: 0 kg}]}
  pass: {}
  manual: {valves: [{type: gate, point: [4 m, 0 m, 5 m], mass: 900 kg}], second: mass}

clearance.floor:
  given: {subject: lines, installation: overhead, walkway_height: 50 mm}
  fail: {joint: flanged, second: joint walkway_height}
  not-applicable: {joint: butt-weld}

end.dead-leg:
  given: {service: other, hazard: none, dead_end: permanent}
  fail: {flash_point: 220 °C, second: flash_point}
  not-applicable: {}

storage.standard:
  fail: {standard: AWWA D103, fluid.service: water, line.fluid: , line.service: acid, line.origin: X, second: service origin}
  manual:
    - {standard: API 650, fluid.service: solution, fluid.hazard: flammable}
    - {standard: API 650, fluid.service: reagent, fluid.flash_point: 41 °C, second: flash_point}

wall.plastic:
  # PE100 of SDR 11 holds 1,600 kPa cold, and 160 mm have 14.5 mm of wall: 6 mm of wear leave 59 % of it.
  given: {service: water, material: hdpe, grade: PE100, sdr: 11, size: 160 mm, temperature: 20 °C, design_temperature: 20 °C,
          operating_pressure: 1400 kPa, design_pressure: 1500 kPa, project.design_life: 20 yr}
  pass: {}
  fail:
    - {abrasion_rate: 0.3 mm/yr, second: abrasion_rate}
    # 2 in schedule 80 PVC is rated for 400 psi, and for 200 if it is threaded.
    - {material: pvc, grade: , sdr: , allowable_stress: 13.8 MPa, schedule: 80, size: 2 in, joint: threaded, second: joint material}
  manual: {design_temperature: 60 °C, derating: 1}

pressure.excursion:
  given: {service: water, pn: 10, wall: 10 mm, size: 6 in, code: B31.3, gasket: none, design_pressure: 1000 kPa,
          design_temperature: 30 °C, upset_pressure: 1180 kPa}
  pass: {material: ductile-iron}
  fail: {material: cast-iron}

pressure.above-atmospheric:
  # 130 m3/h lose some 2.4 m in the last 100 m, so the point at 95 m is over 55 m above the grade that the lower tank holds.
  given: {service: water, temperature: 20 °C, material: carbon-steel, inner_diameter: 154 mm, flow: 130 m3/h, k_total: 3,
          origin: TK-1, destination: TK-2, profile: [[0 m, 100 m], [400 m, 95 m], [500 m, 35 m]], project.valve_list: complete,
          tanks: [{id: TK-1, fluid: , level: 108 m}, {id: TK-2, fluid: , level: 36 m}]}
  pass: {valves: [{type: gate, duty: block, at: 500 m}]}
  fail: {valves: [{type: gate, duty: block, at: 1 m}], second: destination level at duty valve_list}

plant.pressure-break:
  given: {design_pressure: 1000 kPa, origin: M, other.origin: TK-1, other.design_pressure: 4000 kPa}
  pass: {valves: [{type: gate, duty: block, at: 0 m, rated_pressure: 5000 kPa}]}
  warn: {valves: [{type: gate, duty: block, at: 0 m, rated_pressure: 1000 kPa}], second: rated_pressure origin}

class.pressure-break:
  given: {design_pressure: 1000 kPa, origin: TK-2, destination: M, other.origin: TK-1, other.destination: TK-3,
          other.design_pressure: 4000 kPa}
  fail: {valves: [{type: gate, duty: block, rated_pressure: 1000 kPa}], second: rated_pressure destination origin}

support.design:
  given: {subject: valves, access: chamber, line.installation: buried, second: access installation}
  missing: {}
  not-applicable: {line.installation: rack}

valve.control-bypass:
  given: {duty: control, type: globe, cv: 400, other.header: L, other.destination: L}
  fail:
    - {valves: [{line: M, type: globe, duty: bypass, bypasses: X, cv: 420}, {line: M, type: ball, duty: block, cv: 60}],
       second: cv duty bypasses}

slurry.velocity-plant:
  # 120 m3/h in 154 mm are 1.79 m/s, and 2.68 with a froth factor of 1.5.
  given: {service: slurry, inner_diameter: 154 mm, flow: 120 m3/h}
  pass: {froth_factor: 1.1}
  manual: {froth_factor: 1.5}

steam.branch:
  given: {service: steam, header: M}
  pass: {valves: [{type: ball, duty: block}, {type: gate, duty: block, ends: flanged}],
         declarations: [{rule: steam.branch, evidence: 410-PL-011}]}
  fail:
    - {valves: [{type: ball, duty: block}, {type: ball, duty: block}], second: type duty}
    - {valves: [{type: ball, duty: block, at: 0 m}, {type: gate, duty: block, ends: flanged}], second: type duty at}

vent.high-points:
  given: {service: water, project.valve_list: complete,
          profile: [[0 m, 0 m], [500 m, 0 m], [506 m, 6 m], [516 m, 6 m], [522 m, 0 m], [1000 m, 0 m]]}
  pass: {valves: [{type: air-valve, at: 505 m}]}
  fail: {valves: [{type: air-valve, at: 502 m}]}

drain.low-points:
  given: {service: slurry, project.valve_list: complete, profile: [[0 m, 0.5 m], [60 m, 20 m]], pumps: [{suction: }]}
  pass: {valves: [{duty: block, at: 2 m}, {duty: drain, at: 3 m}]}
  fail: {valves: [{duty: block, at: 2 m}], second: duty discharge}

drain.at-valves:
  given: {duty: control, fluid.service: reagent, fluid.name: Ácido clorhídrico, second: name}
  fail: {project.valve_list: complete, second: name valve_list}
  not-applicable: {fluid.name: Xantato}

access.blind:
  given: {type: spectacle-blind, access: floor}
  pass: {line.walkway_height: 1 m}
  fail: {line.walkway_height: 7 m, second: walkway_height}

sleeve.penetration:
  given: {kind: roof, sleeve: none, line.service: air, line.temperature: 30 °C}
  missing: {line.design_pressure: 1000 kPa}

valve.slurry-type:
  given: {line.service: slurry}
  fail: {type: butterfly, check_type: dual-plate, second: check_type}
  manual: {type: needle}

valve.lockout:
  given: {duty: block, lockable: no, line.header: M, line.length: 8000 m, line.operating_pressure: 4200 kPa}
  missing: {}

slurry.bend-radius:
  given: {service: slurry, size: 8 in, bend_radius: 5, conditions: none}
  fail: {curve_radius: 0.3 m, second: curve_radius size}

pump.npsh:
  # 100 kPa less water's 2.3 are 9.98 m. K = 15 at 2.24 m/s loses 3.8 m; a level 5 m under the nozzle takes 4 or more.
  given: {line.service: water, line.temperature: 20 °C, line.flow: 150 m3/h, line.material: carbon-steel,
          line.inner_diameter: 154 mm, site.atmospheric_pressure: 100 kPa, suction_head: 1 m, suction_loss: 0.2 m,
          npsh_required: 8 m, suction: , other.destination: X}
  pass: {}
  fail:
    - {other.length: 5 m, other.k_total: 15, second: length k_total destination material inner_diameter}
    - {suction_level: 0 m, other.end_elevation: 5 m, second: suction_level end_elevation destination}

sewer.manholes:
  given: {service: sewage, slope: 1 %, length: 450 m}
  missing: {operating_pressure: HOLD}

wall.steel:
  # At 3,000 kPa, 6 in A106-B needs (1.8 + 1.5) / 0.875 = 3.8 mm. A bore of 162.7 mm leaves 2.8.
  given: {service: water, material: carbon-steel, grade: A106-B, size: 6 in, schedule: 40, corrosion_allowance: 1.5 mm,
          temperature: 20 °C, design_temperature: 20 °C, operating_pressure: 2000 kPa, design_pressure: 3000 kPa}
  pass: {inner_diameter: 154 mm}
  fail: {inner_diameter: 162.7 mm, second: inner_diameter}

tunnel.buried:
  given: {line.service: fuel, line.installation: tunnel, mounting: buried}
  pass: {}
  fail: {line.walkway_height: 2.5 m, second: walkway_height installation}

wall.vacuum:
  # SDR 26 collapses at 2 E / (25³ (1 − ν²)): some 56 kPa with E = 0.35 GPa.
  given: {service: water, material: hdpe, grade: PE100, sdr: 26, size: 400 mm, temperature: 20 °C, design_temperature: 20 °C,
          site.atmospheric_pressure: 100 kPa, surge_low_pressure: -75 kPa}
  pass: {}
  fail: {elastic_modulus: 0.35 GPa, second: elastic_modulus}
  missing: {design_temperature: 60 °C, second: design_temperature}

box.upflow:
  given: {kind: transfer, upflow_area: 1 m2, line.service: slurry, line.temperature: 20 °C, line.solids_density: 2700 kg/m3,
          line.flow: 900 m3/h, line.d50: 200 um, line.d95: 1 mm, other.d95: }
  pass: {}
  missing: {other.d50: 2 mm, second: d50}

flexibility.occasional:
  # 6 in pipe fixed at both ends, 8 m apart: 40 kN on half of it are 10 kN/m, and w L² / 12 Z is 380 MPa.
  given: {service: water, material: carbon-steel, grade: A106-B, size: 6 in, schedule: STD, corrosion_allowance: 0 mm,
          design_pressure: 100 kPa, design_temperature: 20 °C, temperature: 20 °C, insulation: none, start_acts_as: anchor,
          site.ambient_min: 20 °C, site.ambient_max: 20 °C, site.seismic_coefficient: 0.345, site.wind_pressure: 0.5 kPa,
          route: [[0 m, 0 m, 0 m], [8 m, 0 m, 0 m]]}
  pass: {supports: [{point: [8 m, 0 m, 0 m], acts_as: anchor}]}
  fail: {supports: [{point: [8 m, 0 m, 0 m], acts_as: anchor, wind_load: 40 kN}], second: wind_load}

flexibility.expansion:
  # Held straight, each kelvin is some 2.3 MPa: 110 K give 250 MPa, inside the 330 or so allowed, and 170 K give 390.
  given: {service: water, material: carbon-steel, grade: A106-B, size: 6 in, schedule: STD, corrosion_allowance: 0 mm,
          design_pressure: 1500 kPa, design_temperature: 130 °C, insulation: none, start_acts_as: anchor, exposure: indoors,
          temperature: 20 °C, site.ambient_min: 20 °C, site.ambient_max: 20 °C, route: [[0 m, 0 m, 0 m], [4 m, 0 m, 0 m]],
          supports: [{point: [4 m, 0 m, 0 m], acts_as: anchor}]}
  pass: {}
  fail: {lowest_surface_temperature: -40 °C, second: lowest_surface_temperature}

method.coefficients:
  given: {service: water, material: ductile-iron, size: 6 in}
  pass: {roughness: 0.1 mm}
  manual: {roughness: 0.001 mm}

pump.motor:
  given: {suction: , elevation: 0 m, suction_level: 1 m, suction_loss: 0.3 m, delivery_elevation: 15 m, efficiency: 70 %,
          motor_power: 30 kW, line.temperature: 20 °C, line.material: carbon-steel, line.inner_diameter: 202.7 mm,
          line.flow: 200 m3/h, line.length: 10 m, line.k_total: 1}
  pass: {type: positive-displacement, line.service: water, line.operating_pressure: 200 kPa}
  warn:
    # 200 m3/h against 2,000 kPa are 159 kW at 70 %.
    - {type: positive-displacement, line.service: water, line.operating_pressure: 2000 kPa, second: type operating_pressure elevation suction_level}
    # 320 m3/h of water at 28 m are 35 kW at 70 %.
    - {type: centrifugal, rated_flow: 320 m3/h, rated_head: 28 m, head_ratio: 0.7, line.service: slurry, line.d50: 100 um,
       line.solids_density: 2700 kg/m3, line.solids_by_weight: 15 %, line.froth_factor: 1.6, second: rated_flow rated_head}
