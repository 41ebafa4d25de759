# Designs in which a name, a crossing or a neighbouring row shows what the row itself does not say.

document.line-number:
  manual: {id: 6"-320-PW-CS1-002, size: 6 in, origin: 6"-310-PW-CS1-001, lines: [{id: 6"-310-PW-CS1-001, size: 6 in}],
           second: origin}

document.consistency:
  given: {subject: pumps, suction: , discharge: , rated_flow: 300 m3/h, line.flow: 150 m3/h, line.origin: X,
          line.destination: TK-1, other.destination: TK-2}
  pass: {other.flow: 150 m3/h}

document.duplicate:
  fail: {id: 6"-310-PW-CS1-001, size: 6 in, origin: TK-1, destination: TK-2, tanks: [{id: TK-1, fluid: }],
         lines: [{id: 8"-310-PW-CS1-001, size: 8 in, origin: TK-1, destination: TK-3}], second: origin destination}

velocity.acid:
  # By Manning, 50 m3/h fall down 4 % of 6 in pipe at some 2 m/s.
  warn: {service: acid, material: carbon-steel, inner_diameter: 154 mm, flow: 50 m3/h, regime: free-surface, slope: 4 %,
         manning_n: 0.011}

vent.size:
  fail: {duty: vent, size: 1/2 in, line.size: 1 in, line.length: 0.2 m, line.header: M, other.size: 24 in,
         second: header length}

drain.size:
  given: {line.service: water, line.header: M, other.size: 24 in, other.destination: TK-1}
  fail:
    - {duty: drain, size: 2 in, line.size: 4 in, line.length: 0.3 m, second: header length}
    - {duty: block, size: 1 in, line.size: 1 in, line.destination: Drenaje, second: header destination}

access.elevated:
  fail: [{duty: bypass, access: none, second: access}, {duty: vent, type: gate, access: none, second: access}]

valve.control-downstream:
  given: {duty: control, line.service: water, line.size: 6 in, line.destination: X, other.origin: X, other.destination: TK-2}
  warn: {other.size: 3 in, second: origin destination size}

hazard.containment:
  fail: {service: acid, installation: trench, conditions: none, double_containment: no, leak_detection: yes,
         crossings: [{kind: watercourse, cover: 1.5 m}], second: cover}

buried.cover:
  given: {installation: grade, conditions: none, size: 6 in}
  warn: {project.stage: basic, crossings: [{kind: watercourse, cover: 0.2 m}], second: cover}
  fail: {cover_report: none, crossings: [{kind: road, cover: 1.3 m}], second: cover}

acid.containment:
  given: {service: acid}
  fail: {destination: Alcantarillado, second: destination}

pump.straight-run:
  fail: {line.service: slurry, line.size: 8 in, other.bend_radius: 0, supports: [{line: M, bend_angle: 90 °}],
         straight_run: 0.6 m, second: bend_angle}

cyclones.products:
  warn: {feed_flow: 600 m3/h, underflow: [L], overflow: [M], line.service: slurry, line.flow: 120 m3/h, other.flow: 480 m3/h,
         lines: [{id: N, service: slurry, flow: 300 m3/h, origin: X}], second: origin flow underflow overflow}

box.outlet-vent:
  fail: {id: 320-CJ-001, inlet: , outlet: , vent_distance: none, kind: transfer, line.service: slurry, line.size: 16 in,
         line.regime: free-surface, line.origin: Cajón 320-CJ-001, second: origin}

slurry.rheology:
  given: {subject: lines, service: slurry, project.stage: basic, thickened: yes, rheology: estimated}
  not-applicable: {slurry_type: concentrate}
  fail: {slurry_type: tailings}

pump.froth:
  missing: {line.service: slurry, line.slurry_type: concentrate, second: slurry_type}

pump.standard:
  fail: {type: centrifugal, standards: ISO 2858, line.service: other, line.hazard: corrosive, second: hazard}

pump.motor:
  # 490 m3/h at 28.7 m and 70 % take 54.7 kW, and 300 m3/h at 20 m take 23.4.
  given: {type: centrifugal, suction: , suction_loss: 0 m, lift: 20 m, efficiency: 70 %, motor_power: 45 kW,
          line.service: water, line.density: 1000 kg/m3, line.flow: 300 m3/h, line.inner_diameter: 300 mm,
          line.length: 0 m, line.k_total: 0, line.roughness: 0.05 mm, line.temperature: 20 °C}
  pass: {}
  warn: {stated: {duty_point_flow: 490 m3/h, duty_point_head: 28.7 m}}

pump.head:
  given: {type: centrifugal, suction: , suction_loss: 0 m, lift: 20 m, rated_head: 25 m, line.service: fuel,
          line.density: 950 kg/m3, line.flow: 20 m3/h, line.inner_diameter: 300 mm, line.length: 0 m, line.k_total: 0,
          line.roughness: 0.05 mm}
  pass: [{line.viscosity: 5 cP}, {line.viscosity: 1500 cP, head_ratio: 0.9}]
  missing: {line.viscosity: 1500 cP, second: viscosity}

pump.npsh:
  # At sea level the air lifts cold water 10.1 m.
  given: {elevation: 0 m, suction_level: 2 m, suction_loss: 0.1 m, npsh_required: 6 m, site.altitude: 0 m,
          line.service: water, line.temperature: 18 °C, line.flow: 150 m3/h}
  pass: {other.profile: [[0 m, 0 m], [20 m, 5 m], [40 m, 0 m]]}
  fail:
    - {other.profile: [[0 m, 0 m], [20 m, 13 m], [40 m, 0 m]], second: profile}
    - {other.profile: [[0 m, 0 m], [40 m, 7 m]], second: profile}

temperature.design:
  fail: {fluid.service: water, fluid.temperature: 18 °C, design_temperature: 60 °C, exposure: indoors, origin: TK-1,
         tanks: [{id: TK-1, fluid: H}], fluids: [{id: H, service: water, temperature: 85 °C}],
         second: origin fluid temperature}

channel.depth-ratio:
  given: {service: water, regime: free-surface, width: 0.5 m, manning_n: 0.013, slope: 0.2 %, flow: 326 m3/h, origin: M,
          other.origin: TK-1, other.width: , other.regime: pressure}
  pass: {}
  fail: {other.flow: 700 m3/h, second: flow origin}

choke.head-loss:
  # 2,300 kPa of this slurry are 176 m.
  given: {type: choke-ring, opening: 80 mm, line.service: slurry, line.density: 1330 kg/m3, line.viscosity: 4 cP,
          line.inner_diameter: 200 mm, line.flow: 300 m3/h, line.length: 0 m, line.k_total: 0, line.slope: 0 %,
          line.operating_pressure: 2600 kPa, line.roughness: 0.05 mm, downstream_pressure: 100 kPa}
  manual: {orifices: [{type: choke-ring, opening: 80 mm, downstream_pressure: 2400 kPa}]}

sewer.design-flow:
  # 500 people give 4 × 500 × 150 L/d = 3.47 L/s, and 1,500 L/min installed a probable 4.5 L/s.
  given: {service: sewage, flow: 3.6 L/s, people: 500, other.people: 500}
  fail:
    - {origin: CI-1, other.origin: Casino, other.destination: CI-1, lines: [{id: N, service: sewage, people: 500, destination: CI-1}],
       second: origin destination people}
    - {other.header: L, other.people: 1000, second: header people}
    - {origin: M, other.origin: Casino, other.installed_flow: 1500 L/min, second: origin installed_flow}

sewer.separation:
  given: {service: sewage, size: 200 mm, sewer_clearance: 0.4 m, length: 50 m, start_elevation: 10 m, end_elevation: 9.5 m,
          other.service: potable-water, other.sewer_clearance: , spacings: [{distance: 1200 mm}]}
  pass: {other.start_elevation: 11 m, other.end_elevation: 11 m}
  fail: {other.start_elevation: 9.2 m, other.end_elevation: 9.2 m, second: start_elevation end_elevation service}

choke.cavitation:
  given: {type: choke-ring, opening: 70 mm, downstream_pressure: 400 kPa, occasional: yes, site.altitude: 0 m,
          line.service: water, line.temperature: 20 °C, line.inner_diameter: 200 mm, line.flow: 300 m3/h, line.length: 10 m,
          line.k_total: 1, line.roughness: 0.05 mm, line.start_elevation: 0 m, line.end_elevation: 0 m, line.destination: TK-1}
  pass: {tanks: [{id: TK-1, fluid: , level: 45 m}]}

tunnel.exclusive-trench:
  given: {line.service: fuel, line.installation: buried, shared_trench: no, other.service: water}
  pass: {spacings: [{distance: 3000 mm}]}
  fail: {line.size: 3 in, line.route: [[0 m, 0 m, 0 m], [80 m, 0 m, 0 m]], other.route: [[0 m, 0.3 m, 0 m], [80 m, 0.3 m, 0 m]],
         second: route installation size}

fuel.surge-analysis:
  fail: {service: fuel, material: carbon-steel, surge_analysis: none, length: 280 m, origin: P-1, destination: N1,
         other.origin: N1, other.destination: TK-2, lines: [{id: N, service: fuel, length: 10 m, origin: N1}],
         second: origin destination length}

fuel.portal-distance:
  fail: {fluid.service: gas, portal_distance: 20 m, second: portal_distance}

air.pressure-drop:
  fail: {service: air, inner_diameter: 200 mm, flow: 10 m3/h, length: 10 m, k_total: 1, temperature: 20 °C, site.altitude: 0 m,
         operating_pressure: 690 kPa, stated: {outlet_pressure: 660 kPa}, origin: M, other.origin: CP-1,
         other.operating_pressure: 750 kPa, other.stated: {outlet_pressure: 690 kPa}, second: origin operating_pressure}
