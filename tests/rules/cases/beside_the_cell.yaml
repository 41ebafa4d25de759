# Designs in which the cell that a clause names is in order, and a datum beside it shows otherwise.

support.capacity:
  # 6 m of 6 in standard pipe hold 281 kg with their water, and 100 mm of insulation at 200 kg/m3 add 101 kg: 3.75 kN.
  given: {line.service: water, line.density: 1000 kg/m3, line.material: carbon-steel, line.schedule: STD, line.size: 6 in,
          line.exposure: indoors, site.seismic_coefficient: 0.345, span: 6 m, acts_as: rest, friction_coefficient: 0.3,
          vertical_capacity: 3 kN, horizontal_capacity: 1.5 kN}
  pass:
    - {added_mass: 0 kg}
    - {line.exposure: outdoors, wind_load: 0.2 kN}
  fail:
    - {added_mass: 0 kg, line.insulation: 100 mm, line.insulation_density: 200 kg/m3, horizontal_capacity: 5 kN,
       second: insulation}
    # 1.2 kPa on 0.168 m by 6 m are 1.21 kN.
    - {line.exposure: outdoors, wind_load: 0.2 kN, site.wind_pressure: 1.2 kPa, second: wind_pressure exposure}

support.span-steel:
  given: {line.service: water, line.material: carbon-steel, line.schedule: STD, line.size: 6 in, line.installation: rack}
  manual: {span: 8 m, added_mass: 0 kg, line.insulation: 150 mm, line.insulation_density: 200 kg/m3, line.temperature: 20 °C}
  fail:
    - {line.route: [[0 m, 0 m, 0 m], [5 m, 0 m, 0 m], [5 m, 5 m, 0 m]], line.bend_radius: 1.5, layout: 1,
       point: [1 m, 0 m, 0 m], supports: [{point: [5 m, 4 m, 0 m], layout: 1}], second: point}

rack.module:
  given: {line.service: water, line.temperature: 20 °C, line.material: carbon-steel, line.schedule: STD, line.size: 2 in,
          line.insulation: 100 mm, line.insulation_density: 200 kg/m3}
  pass: {span: 2.5 m}
  manual: {span: 4.5 m, second: insulation}

rack.crossing:
  # Centres 800 mm apart leave 632 mm between two 6 in pipes, and 432 mm between their insulations.
  given: {subject: racks, line.size: 6 in, line.route: [[0 m, 0 m, 5 m], [20 m, 0 m, 5 m]], racks: [{lines: [M]}],
          other.route: [[10 m, -10 m, 5.8 m], [10 m, 10 m, 5.8 m]]}
  fail: {line.insulation: 100 mm, second: insulation route lines size}
  not-applicable: {}

clearance.headroom:
  manual: {subject: lines, installation: overhead, walkway_height: 2.5 m, walkway_distance: 0 m,
           crossings: [{kind: traffic-area}], second: kind}

clearance.floor:
  fail:
    - {subject: lines, installation: trench, walkway_height: 0.08 m, second: walkway_height}
    - {subject: fittings, type: spectacle-blind, height: 0.1 m, second: height}
  not-applicable: {subject: lines, installation: trench, walkway_height: 0.2 m}

plant.pressure-break:
  given: {service: water, design_pressure: 600 kPa, origin: M, other.origin: TK-1, other.design_pressure: 1800 kPa,
          project.valve_list: complete}
  warn: {orifices: [{line: M, downstream_pressure: 1400 kPa}], second: downstream_pressure origin design_pressure}
  not-applicable: {orifices: [{line: M, downstream_pressure: 500 kPa}]}

pump.check-valve:
  given: {type: centrifugal, line.service: water, suction: , standby: 0, lift: 0 m, project.valve_list: complete}
  fail: {line.destination: M, other.origin: TK-9, other.destination: TK-8, valves: [{duty: block, type: gate, at: 2 m}],
         second: destination origin}
  manual:
    - {running: 2, valves: [{type: check, at: 1 m}, {type: check, at: 3 m}, {type: gate, duty: block, at: 2 m}],
       second: at}

pump.straight-run:
  fail: {line.service: slurry, line.size: 8 in, other.length: 12 m, other.bend_radius: 0, straight_run: 0.6 m,
         second: straight_run length}

gasket.material:
  given: {service: fuel, flange_class: 150, design_temperature: 40 °C, conditions: none}
  manual: [{gasket: epdm, second: gasket}, {gasket: rubber, service: organic, second: gasket}]
  not-applicable: {gasket: viton}

station.hose:
  given: {kind: water, hose_length: 15 m, quick_coupling: yes, block_valve: yes, line.size: 3 in, other.header: L,
          other.destination: X}
  pass: {other.size: 1 in}
  fail: {other.size: 3/4 in, second: size destination}

document.cross-reference:
  fail:
    - {subject: boxes, inlet: L, outlet: , line.origin: X, line.destination: TK-2, second: inlet origin}
    - {subject: cyclones, feed: [L], line.destination: CY-2, cyclones: [{id: CY-2}], second: feed destination}

route.reactive-areas:
  given: {service: acid, double_containment: no, leak_detection: yes}
  missing: {crossings: [{kind: hazardous-area, sleeve: 8 in}]}

hazard.self-draining:
  given: {service: acid, slope: 1 %}
  pass: {}
  missing: {route: HOLD, second: route}

route.bedding:
  given: {installation: grade, bedding: none}
  fail: {supports: [{acts_as: anchor}], second: acts_as}
  not-applicable: {supports: [{acts_as: rest}]}

class.pressure-break:
  given: {header: M, flange_class: 150, design_temperature: 30 °C, other.flange_class: 600, other.design_pressure: 8000 kPa}
  pass: {valves: [{duty: block, at: 3 m, pressure_class: 600}, {duty: control, at: 5 m, pressure_class: 150}]}
  fail: {valves: [{duty: block, at: 3 m, pressure_class: 600}, {duty: control, at: 1 m, pressure_class: 150}],
         second: at design_pressure pressure_class flange_class header}

class.wall:
  # At 7 MPa, 12 in need (7 × 323.8 / (2 (138 + 0.4 × 7)) + 1.5) / 0.875 = 10.9 mm by B31.3, and have 9.53.
  given: {material: carbon-steel, grade: A106-B, min_size: 2 in, max_size: 12 in, max_temperature: 50 °C, schedule: STD,
          corrosion_allowance: 1.5 mm, max_pressure: 7000 kPa, line.service: slurry}
  pass: {services: slurry}
  fail: {services: [slurry, water], second: services}

pressure.test:
  given: {code: B31.3, design_pressure: 1000 kPa, design_temperature: 30 °C}
  # 24 in schedule 10 of 240 MPa yields at 2 × 240 × 6.35 / 610 = 5 MPa.
  manual:
    - {material: carbon-steel, grade: A53-B, schedule: 10, size: 24 in, test_pressure: 15000 kPa, second: grade schedule size}
    - {material: hdpe, pn: 10, test_pressure: 9000 kPa, second: pn}
  missing: {code: , service: water, length: 30000 m, test_pressure: 1250 kPa}
  pass: {code: , service: water, length: 30000 m, test_pressure: 1500 kPa}

route.hazardous-trench:
  given: {installation: grade, liner: none, leak_detection: no, double_containment: no}
  fail:
    - {fluid.service: solution, fluid.name: Solución ácida PLS, fluid.hazard: none, second: name}
    - {fluid.service: water, fluid.name: Agua ácida de mina, second: name}

pressure.excursion:
  given: {code: B31.3, material: carbon-steel, grade: A106-B, schedule: STD, size: 6 in, corrosion_allowance: 1 mm,
          gasket: none, design_temperature: 20 °C, upset_pressure: 2400 kPa, destination: N}
  manual: {lines: [{id: N, code: B31.3, material: hdpe, pn: 10, design_temperature: 20 °C, gasket: none}],
           second: destination pn design_temperature material}

wall.plastic:
  # A bore of 147.6 mm leaves 6.2 mm, which is SDR 26 and holds 640 kPa.
  given: {service: water, material: hdpe, grade: PE100, pn: 16, size: 160 mm, design_pressure: 1400 kPa,
          operating_pressure: 1300 kPa, design_temperature: 20 °C, temperature: 20 °C, exposure: indoors}
  pass: {inner_diameter: 130.8 mm}
  fail: {inner_diameter: 147.6 mm, second: inner_diameter size grade}
