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
  fail: {tanks: [{id: TK-1, fluid: , level: 100 m}], second: level origin length}

document.duplicate:
  given: {number: 6"-310-PW-CS1-001, origin: TK-1, destination: TK-2, other.origin: TK-3, other.destination: TK-4}
  pass: {other.number: 6"-310-PW-CS1-002}
  fail: {second: number}

support.loads:
  given: {line.service: water, line.size: 6 in, line.material: carbon-steel, line.schedule: 40, line.insulation: none,
          line.design_pressure: 1000 kPa, line.exposure: indoors, site.seismic_coefficient: 0.1, span: 3 m, acts_as: rest}
  warn: {stated.horizontal_load: 10 kN, stated.thrust: 110 kN}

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
