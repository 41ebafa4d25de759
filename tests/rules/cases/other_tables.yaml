# Designs in which a neighbouring row, or a second figure, decides the verdict. Each has a twin in which it does not.

pressure.delivery:
  # 2 m/s is 249 gpm, of which a Cv of 100 takes 6.2 psi, or 42.7 kPa. A metre of this pipe loses 0.4 kPa.
  given: {service: water, temperature: 20 °C, inner_diameter: 100 mm, flow: 56.55 m3/h, roughness: 0.05 mm,
                 length: 1 m, start_elevation: 0 m, end_elevation: 0 m, fittings: none, operating_pressure: 300 kPa}
  pass:
    - {required_pressure: 255 kPa, valves: [{type: globe, duty: control, cv: 100}]}
    - {required_pressure: 290 kPa, origin: M, other.origin: TK-1, other.required_pressure: }
  fail:
    - {required_pressure: 259 kPa, valves: [{type: globe, duty: control, cv: 100}], second: cv}
    - {required_pressure: 110 kPa, origin: M, other.origin: TK-1, other.required_pressure: ,
       other.operating_pressure: 100 kPa, second: origin operating_pressure}
    - {destination: TK-2, tanks: [{id: TK-2, level: 35 m, fluid: }],
       second: destination level operating_pressure start_elevation end_elevation length}
    - {required_pressure: 110 kPa, header: M, other.required_pressure: , other.operating_pressure: 100 kPa,
       second: header operating_pressure}

air.pressure-drop:
  given: {service: air, temperature: 20 °C, inner_diameter: 52.5 mm, roughness: 0.05 mm, flow: 70 m3/h, length: 20 m,
          operating_pressure: 600 kPa, site.atmospheric_pressure: 100 kPa, fittings: none}
  pass: [{valves: [{type: globe, cv: 80}]}, {orifices: [{type: plate, opening: 35 mm}]}]
  fail:
    - {valves: [{type: globe, cv: 8}], second: cv}  # 308 gpm of a relative density of 0.0083 lose 85 kPa
    - {orifices: [{type: plate, opening: 12 mm}]}  # 8.3 kg/m3 at 172 m/s, with C = 0.6, lose over 300 kPa
    - {orifices: [{type: plate, opening: 35 mm, downstream_pressure: 400 kPa}], second: downstream_pressure}

temperature.design:
  given: {fluid.service: water, fluid.temperature: 18 °C, exposure: indoors, site.ambient_max: 28 °C,
          design_temperature: 40 °C, origin: M, other.origin: HX-1, other.fluid: F, other.design_temperature: 90 °C}
  pass: [{other.temperature: 30 °C}, {other.temperature: 80 °C, origin: HX-2}]
  fail:
    - {other.temperature: 80 °C, second: origin temperature fluid}
    - {other.temperature: 80 °C, origin: , pumps: [{suction: [M], discharge: [L]}],
       second: suction discharge temperature fluid}

tunnel.vapour-pressure:
  # It falls 100 m into an open tank, and loses under 1 m.
  given: {line.service: fuel, line.installation: tunnel, site.atmospheric_pressure: 70 kPa, line.vapour_pressure: 1 kPa,
          line.density: 850 kg/m3, line.viscosity: 3 cP, line.roughness: 0.05 mm, line.inner_diameter: 80 mm,
          line.temperature: 20 °C, line.flow: 5 m3/h, line.length: 500 m, line.k_total: 10, line.source_level: 103 m, line.start_elevation: 100 m,
          line.end_elevation: 0 m, line.destination: TK-2, tanks: [{id: TK-2, level: 2 m, fluid: }]}
  pass: {valves: [{type: globe, duty: control, at: 495 m}]}
  fail: {valves: [{type: globe, duty: control, at: 5 m}], second: at duty level destination}

channel.freeboard:
  given: {service: water, width: 1 m, slope: 1 %, manning_n: 0.01, flow: 1.98 m3/s, wall_height: 2 m}
  pass: [{}, {fittings: {elbow-90: 1}, curve_radius: 50 m}]
  missing:
    - {fittings: {elbow-90: 1}}
    - {slope: , route: [[0 m, 0 m, 1 m], [50 m, 0 m, 0.5 m], [50 m, 50 m, 0 m]]}

joint.acid-flange-guard:
  given: {service: acid}
  pass: [{flange_guards: No. 4410-STD-12}, {flange_guards: NO-4410}, {flange_guards: Nota técnica 12}]
  fail:
    - {flange_guards: Sin protectores}
    - {flange_guards: No lleva}
    - {flange_guards: No se consideran en esta etapa}
    - {flange_guards: Not provided.}
    - {flange_guards: Carece de protectores}
  missing: [{flange_guards: Por emitir}, {flange_guards: Pendiente de emisión}, {flange_guards: En revisión},
            {flange_guards: STD-12 (to be issued)}]
  manual: [{flange_guards: Plano por realizar en construcción}, {flange_guards: Drawing will be issued later}]

wall.steel:
  # Pressure takes 0.18 mm, and threads of 11.5 to the inch 1.77 mm: (0.18 + 1.5 + 1.77) / 0.875 is 3.94 mm.
  given: {service: water, material: carbon-steel, grade: A106-B, code: B31.3, size: 1 in, corrosion_allowance: 1.5 mm,
          design_pressure: 1500 kPa, design_temperature: 30 °C}
  pass: [{wall: 3.38 mm, joint: socket-weld}, {wall: 3.96 mm, joint: threaded}]
  fail: {wall: 3.92 mm, joint: threaded, second: joint}

class.flange-rating:
  # ASME B16.5 prints class 150 as 19.6 bar, and as 285 psig at 100 °F.
  given: {service: water, flange_class: 150, design_temperature: 100 °F}
  pass: [{design_pressure: 285 psig}, {design_pressure: 150 psig, material: pvc}]
  fail: {design_pressure: 286 psig}
  manual: {design_pressure: 220 psig, material: pvc}

choke.velocity:
  given: {line.service: slurry, line.inner_diameter: 100 mm, line.flow: NNF, opening: 50 mm, type: choke-ring}
  pass: {line.flow_max: 10 L/s}
  missing: {}

box.drop:
  # The outlet's critical energy is 0.70 m.
  given: {kind: transfer, line.service: slurry, line.width: 1 m, line.flow: 1 m3/s, drop: 2 m,
          line.start_elevation: 98 m, other.start_elevation: }
  pass: [{other.end_elevation: 100 m}, {other.end_elevation: 100 m, drop: }]
  warn: {other.end_elevation: 99 m, second: start_elevation end_elevation}

box.submergence:
  # It needs 0.56 m.
  given: {kind: pump, line.service: slurry, line.inner_diameter: 100 mm, line.flow: 56.55 m3/h, submergence: 1 m,
          line.start_elevation: 100 m}
  pass:
    - {pumps: [{suction: [L], discharge: , suction_level: 101 m}]}
    # A second outlet takes the rest of what comes in, and needs 0.89 m.
    - {other.flow: 256.55 m3/h, other.destination: X,
       lines: [{id: N, service: slurry, origin: X, inner_diameter: 200 mm, flow: 200 m3/h}]}
  warn: {pumps: [{suction: [L], discharge: , suction_level: 100.3 m}], second: start_elevation suction_level suction}

box.outlet-height:
  # 200 L/s in a 489 mm bore have 0.44 m of critical energy, and in 700 mm, 0.38 m.
  given: {kind: transfer, line.service: slurry, line.regime: free-surface, line.flow: 200 L/s, outlet_height: 0.8 m}
  pass: {line.inner_diameter: 700 mm}
  manual: {line.inner_diameter: 489 mm}

pump.head:
  # The curve ends at the highest flow.
  given: {line.service: water, line.temperature: 20 °C, line.inner_diameter: 200 mm, line.flow: 150 m3/h,
          line.length: 1 m, line.roughness: 0.05 mm, line.k_total: 0, suction: , suction_loss: 0 m, suction_level: 0 m,
          delivery_elevation: 30 m}
  pass: {line.flow_max: 220 m3/h, curve: [[0 m3/h, 70 m], [150 m3/h, 61 m], [220 m3/h, 50 m]]}

pump.motor:
  # The system takes 1.5 × 100 m3/h × 10 m of froth at 800 kg/m3 and 70 %, or 4.7 kW; the rated point up to 14 kW.
  given: {line.service: slurry, line.density: 1200 kg/m3, line.viscosity: 3 cP, line.froth_factor: 1.5,
          line.inner_diameter: 300 mm, line.roughness: 0.05 mm, line.flow: 100 m3/h, line.length: 1 m, line.k_total: 0,
          suction: , suction_loss: 0 m, suction_level: 0 m, delivery_elevation: 10 m, rated_flow: 150 m3/h,
          rated_head: 30 m, efficiency: 70 %}
  # On water the rated point takes 17.5 kW, and 21 kW with its margin.
  pass: {motor_power: 22 kW}
  warn:
    - {motor_power: 22 kW, stated.head: 45 m}  # 4.7 kW × 4.5 × 1.2
    - {motor_power: 18 kW, second: froth_factor rated_flow rated_head}

pump.reducer:
  given: {type: centrifugal, line.service: solution, reducer: eccentric-flat-bottom}
  pass: {line.solids_by_weight: 15 %}
  fail: {}

plant.pressure-break:
  given: {design_pressure: 1000 kPa, service: water, length: 50 m, origin: M, other.origin: TK-1,
          other.design_pressure: 4000 kPa, project.valve_list: complete}
  pass:
    - {valves: [{duty: block, at: 1 m}]}
    - {valves: [{duty: block, line: M, at: 49 m}]}
    - {valves: [{duty: control, line: M, at: 20 m}]}
  warn:
    - {valves: [{duty: block, at: 50 m}], second: at}
    - {valves: [{duty: block, at: 1 m}], other.operating_pressure: 3500 kPa, second: operating_pressure}
    - {valves: [{duty: block, line: M, at: 0 m}], second: at length}
    - {valves: [{duty: block, line: M}], origin: , header: M, second: header}

plant.flow-balance:
  given: {subject: lines, service: water, other.flow: 100 m3/h, header: M}
  warn: {flow: 150 m3/h, second: flow header}
  not-applicable: [{flow: 100 m3/h}, {flow: 150 m3/h, other.flow_max: 150 m3/h}, {flow: 150 m3/h, other.flow: NNF}]

spacing.rack:
  # Annex 1 asks 250 mm of two 6 in pipes in class 150, and 270 mm in class 300.
  given: {line.size: 6 in, other.size: 6 in, line.flange_class: 150, line.insulation: none, distance: 255 mm}
  pass: {valves: [{pressure_class: 300, ends: butt-weld}]}
  fail: {valves: [{pressure_class: 300, ends: flanged}], second: pressure_class}

station.hose:
  given: {kind: water, hose_length: 20 m, line.size: 1 in, quick_coupling: yes, block_valve: yes, line.header: M}
  pass: {other.size: 2 in}
  fail: {other.size: 3/4 in, second: size header}

rack.crossing:
  # Their centres are 300 mm apart, and their walls 132 mm.
  given: {subject: racks, line.size: 6 in, line.route: [[0 m, 0 m, 5 m], [20 m, 0 m, 5 m]], racks: [{lines: [M]}]}
  fail: {other.route: [[10 m, -10 m, 5.3 m], [10 m, 10 m, 5.3 m]], second: route lines}
  not-applicable:
    - {other.route: [[10 m, -10 m, 5.8 m], [10 m, 10 m, 5.8 m]]}
    - {other.route: [[0 m, 0 m, 5.3 m], [20 m, 0 m, 5.3 m]]}

clearance.floor:
  given: {subject: valves, duty: drain}
  fail: {height: 0.08 m, second: height}
  not-applicable: [{height: 0.5 m}, {height: 0.08 m, duty: block, ends: butt-weld}]

access.blind:
  given: {type: spectacle-blind, access: floor}
  pass: {height: 1.5 m}
  fail: {height: 6 m, second: height}
  limit: {height: 2.5 m}

access.elevated:
  fail: {type: gate, duty: block, access: none, second: access}

acid.spool-length:
  given: {service: acid, material: carbon-steel, spool_length: 18 m}
  fail: {density: 1830 kg/m3}
  not-applicable: {density: 1066 kg/m3}

buried.valve-chamber:
  given: {line.size: 6 in, line.material: carbon-steel, line.installation: buried, line.cover: 1 m, access: floor,
          line.route: [[0 m, 0 m, -1.1 m], [30 m, 0 m, -1.1 m], [30 m, 0 m, 1.5 m]]}
  fail:
    - {point: [30 m, 0 m, -0.5 m]}
    - {point: [30 m, 0 m, -0.5 m], access: chamber, line.material: frp, chamber_material: frp, second: material}
  not-applicable: {point: [30 m, 0 m, 1.2 m]}

buried.coating:
  given: {service: fuel, material: carbon-steel, installation: tunnel, tunnels: [{mounting: buried}]}
  not-applicable: {tunnels: [{mounting: floor}]}

pipeline.isolation:
  given: {service: water, role: gravity-main, project.valve_list: complete, valves: [{duty: block}]}
  fail:
    - {valves: [{duty: drain}], second: valve_list}
    - {origin: TK-1, valves: [{duty: block, at: 3000 m}], second: valve_list origin at}
    - {destination: TK-2, length: 5 km, valves: [{duty: block, at: 0 m}], second: valve_list destination length at}

route.under-slab:
  manual: {installation: buried, exposure: indoors}

wall.corrosion-allowance:
  given: {service: acid, material: stainless-steel, project.design_life: 20 yr, corrosion_allowance: 1 mm}
  pass: {corrosion_rate: 0.05 mm/yr}
  fail: {corrosion_rate: 0.1 mm/yr, second: corrosion_rate}

pump.selection:
  given: {line.service: water, line.temperature: 20 °C, line.inner_diameter: 200 mm, line.roughness: 0.05 mm,
          line.flow: 150 m3/h, line.length: 1 m, line.k_total: 0, site.altitude: 0 m, elevation: 0 m, suction_level: 2 m,
          delivery_elevation: 25 m}
  pass:
    candidates: [{pump: X, running: 1, in_series: 1, curve: &curve [[0 m3/h, 40 m], [220 m3/h, 24 m]], motor_power: 30 kW,
                  npsh_curve: &npsh [[0 m3/h, 2 m], [220 m3/h, 4 m]],
                  efficiency_curve: [[50 m3/h, 60 %], [160 m3/h, 78 %], [220 m3/h, 60 %]]}]
  warn:
    candidates: [{pump: X, running: 1, in_series: 1, curve: *curve, motor_power: 30 kW, npsh_curve: *npsh,
                  efficiency_curve: [[50 m3/h, 60 %], [100 m3/h, 78 %], [220 m3/h, 60 %]]}]
    second: running in_series

flexibility.sustained:
  # 6 in pipe between anchors 8 m apart: 3,000 kg at mid-span is P L / 8 Z, or 211 MPa, and the pipe allows 137.
  given: {service: water, material: carbon-steel, grade: A106-B, size: 6 in, schedule: STD, corrosion_allowance: 0 mm,
          design_pressure: 100 kPa, design_temperature: 20 °C, temperature: 20 °C, insulation: none, start_acts_as: anchor,
          site.ambient_min: 20 °C, site.ambient_max: 20 °C, route: [[0 m, 0 m, 0 m], [8 m, 0 m, 0 m]]}
  pass: {supports: [{point: [8 m, 0 m, 0 m], acts_as: anchor, added_mass: 100 kg}]}
  missing:
    - {supports: [{point: [8 m, 0 m, 0 m], acts_as: anchor, added_mass: 3000 kg}]}
    - {supports: [{point: [8 m, 0 m, 0 m], acts_as: anchor, added_mass: HOLD}]}
    - {supports: [{point: [8 m, 0 m, 0 m], acts_as: anchor}], fittings: [{type: instrument, weight: 250 kg}]}
    - {supports: [{point: [8 m, 0 m, 0 m], acts_as: anchor, added_mass: 0 kg}], fittings: [{weight: 250 kg}]}

box.residence-time:
  # 15 m3 hold 700 m3/h for 77 s, and 1,200 m3/h for 45 s.
  given: {kind: pump, volume: 15 m3, flow: 700 m3/h, inlet: , line.service: slurry, line.flow: 700 m3/h, line.origin: X,
          other.origin: TK-1, other.flow: 350 m3/h, other.destination: X}
  pass: {lines: [{id: N, service: slurry, flow: 350 m3/h, destination: X}]}
  missing:  # two suctions, of which one's pump is not listed
    {flow: , outlet: , line.destination: P-1, pumps: [{id: P-1, suction: , discharge: }],
     lines: [{id: N, service: slurry, flow: 700 m3/h, origin: X, destination: P-2}]}
  fail: {lines: [{id: N, service: slurry, flow: 350 m3/h, flow_max: 600 m3/h, destination: X}], other.flow_max: 600 m3/h,
         second: flow flow_max destination}

drain.at-valves:
  given: {line.service: acid, line.length: 40 m, duty: control, at: 20 m, project.valve_list: complete,
          valves: [{duty: drain, at: 19 m}]}
  fail: {valves: [{duty: drain, at: 35 m}], second: at valve_list}

pump.check-valve:
  given: {type: centrifugal, line.service: water, running: 2, project.valve_list: complete, elevation: 0 m,
          suction_level: 2 m, delivery_elevation: 30 m}
  pass: {valves: [{id: V-1 A/B, type: check, at: 1 m}, {duty: block, type: gate, at: 3 m}]}
  manual: {valves: [{type: check, at: 1 m}, {duty: block, type: gate, at: 3 m}]}

pressure.excursion:
  given: {service: water, material: carbon-steel, grade: A106-B, size: 6 in, schedule: STD, corrosion_allowance: 1.5 mm,
          code: B31.3, flange_class: 150, design_temperature: 35 °C, upset_pressure: 2200 kPa}
  pass: [{test_pressure: 2400 kPa}, {joint: grooved, class.max_pressure: 2000 kPa}]
  fail:
    - {test_pressure: 1500 kPa, second: test_pressure code service}
    - {joint: grooved, class.max_pressure: 1600 kPa, second: joint max_pressure}  # 1.33 times is 2,128 kPa

pressure.test:
  # Class 150 is tested at 30 bar.
  given: {service: water, code: B31.3, design_pressure: 1000 kPa, design_temperature: 30 °C, flange_class: 150}
  pass: {test_pressure: 3000 kPa}
  manual: [{test_pressure: 6000 kPa}, {test_pressure: 2400 kPa, valves: [{rated_pressure: 1000 kPa}]}]

sewer.velocity:
  # Its first 60 m cannot carry the flow, and its last 20 m fall 8 %.
  warn: {service: sewage, inner_diameter: 150 mm, regime: free-surface, flow: 20 m3/h, manning_n: 0.011,
         profile: [[0 m, 100 m], [60 m, 99.97 m], [80 m, 98.4 m]]}

support.capacity:
  # 6 m of full 6 in pipe weigh 2.76 kN. With 0.345 g and a friction of 0.3, 0.75 (0.3 + 0.345 / 1.4) of that is 1.13 kN.
  given: {line.service: water, line.temperature: 20 °C, line.material: carbon-steel, line.size: 6 in, line.schedule: STD,
          line.insulation: none, span: 6 m, acts_as: guide, friction_coefficient: 0.3, site.seismic_coefficient: 0.1,
          vertical_capacity: 10 kN, line.exposure: indoors}
  pass: {horizontal_capacity: 1.2 kN}
  fail: {horizontal_capacity: 1.1 kN}

support.span-steel:
  given: {line.service: water, line.material: carbon-steel, line.size: 1 in, line.installation: rack}
  fail: {span: 8 m}
  manual: {span: 2 m}

valve.tank-drain:
  given: {type: butterfly, duty: block, line.service: water, line.role: drain, line.origin: M, other.role: drain}
  fail: {other.origin: TK-1, second: origin role}
  not-applicable: {other.origin: F-1}

vent.automatic:
  manual: {line.service: water, line.role: pipeline, duty: vent, type: ball}

gasket.material:
  manual:
    - {service: steam, gasket: fibre, design_temperature: 320 °C}
    - {service: steam, gasket: rubber, flange_face: raised, design_temperature: 240 °C}

box.length:
  # At 2 m/s from a 100 mm pipe, the jet carries 0.95 m over a drop of 1 m, and 2.04 m over one of 5 m.
  given: {kind: transfer, line.service: slurry, line.inner_diameter: 100 mm, line.flow: 56.55 m3/h, drop: 1 m,
          length: 2.5 m, line.start_elevation: 95 m, other.start_elevation: }
  pass: {other.end_elevation: 96 m}
  fail:
    - {other.end_elevation: 100 m, second: start_elevation end_elevation}
    - {other.end_elevation: 96 m, drop: 5 m, second: drop}

document.line-number:
  given: {project.line_number: [size, area, fluid, class, sequence], size: 6 in}
  pass: {number: 6"-320-W-CS-001}
  fail: [{number: 6"-320-W-CS-XXX}, {number: 6"-XXX-W-CS-001}]
  manual: {number: 6"-320-W-CS-001, pumps: [{id: 310-PP-001, suction: }]}

class.assigned:
  given: {service: water, size: 6 in, design_pressure: 1000 kPa, design_temperature: 40 °C, class.material: carbon-steel,
          class.schedule: STD, class.services: water, class.min_size: 2 in, class.max_size: 12 in,
          class.max_pressure: 1600 kPa, class.max_temperature: 60 °C}
  pass: [{schedule: 40}, {schedule: 80}, {wall: 7.1 mm}]
  fail: {schedule: 10, second: schedule size material}

class.pressure-break:
  given: {header: M, flange_class: 150, other.flange_class: 300}
  pass: {valves: [{duty: block, pressure_class: 300, at: 2 m}]}
  fail:
    - {valves: [{duty: block, pressure_class: 300, at: 25 m}], second: at}
    - {header: , destination: M, other.origin: TK-1, second: destination,
       valves: [{duty: block, pressure_class: 150}, {line: M, duty: block, at: 0 m}]}

pressure.design-minimum:
  # Two shut-offs of 60 m, on a level of 2 m, are 1,195 kPa.
  given: {service: water, temperature: 20 °C, origin: P-2, other.origin: P-1, other.destination: P-2,
          other.operating_pressure: 450 kPa, operating_pressure: 850 kPa,
          pumps: [{id: P-1, suction: , discharge: , shutoff_head: 60 m, elevation: 0 m, suction_level: 2 m},
                  {id: P-2, suction: , discharge: , shutoff_head: 60 m, elevation: 0 m}]}
  pass: {design_pressure: 1200 kPa}
  fail: {design_pressure: 1190 kPa, second: origin destination}

potable.cover:
  not-applicable: {service: potable-water, installation: buried, cover: 0.5 m, exposure: indoors}

pump.standby:
  given: {id: P-1 A/B, continuous: yes}
  pass: {}
  missing: {in_series: 2}

pump.relief:
  given: {type: positive-displacement, suction: , line.service: water, line.flow: 10 m3/h, line.size: 2 in, other.header: L,
          line.route: [[0 m, 0 m, 0 m], [40 m, 0 m, 0 m]], other.route: [[20 m, 0 m, 0 m], [20 m, 5 m, 0 m]]}
  pass: {valves: [{line: M, type: relief, capacity: 12 m3/h, returns_to: source, at: 1 m}, {type: ball, duty: block, at: 30 m}]}
  fail: {valves: [{line: M, type: relief, capacity: 12 m3/h, returns_to: source}, {type: ball, duty: block, at: 1 m}],
         second: route at}

slurry.flushing:
  given: {service: slurry, slope: 1 %, project.valve_list: complete}
  pass: {flushing: 2 in}

slurry.velocity-by-type:
  warn: {fluid.service: slurry, fluid.name: Relave convencional, stated.velocity: 1.85 m/s, second: name}

steam.slope:
  given: {service: steam, slope: 0 %, header: M}
  fail: {lines: [{id: N, service: steam, header: L, slope: 1 %}], second: header}
  not-applicable: {}

valve.slurry-throttling:
  given: {line.service: slurry, line.solids_by_weight: 50 %, duty: bypass}
  pass: {type: pinch}
  fail: {type: butterfly}

valve.line-size:
  given: {line.size: 12 in, size: 8 in, duty: tank-drain}
  fail: {line.role: drain}
  not-applicable: {}

valve.application:
  given: {line.service: water, line.role: gravity-main, duty: block, size: 8 in}
  pass: {type: ball}
  warn: {type: plug}

end.closure:
  given: {material: carbon-steel, length: 30 m, dead_end: future, end_closure: blind-flange}
  pass: {valves: [{duty: block, at: 30 m}]}
  fail: {valves: [{duty: block, at: 1 m}]}

pump.impeller:
  # H = 46 - 0.1 Q meets 37 m at 140 m3/h with an impeller 6.2 % larger: 283 mm, of the 270 allowed.
  given: {type: centrifugal, suction: , suction_loss: 0 m, lift: 37 m, line.service: water, line.temperature: 20 °C,
          line.inner_diameter: 300 mm, line.roughness: 0.05 mm, line.length: 1 m, line.k_total: 0, line.flow: 80 m3/h,
          impeller: 267 mm, max_impeller: 300 mm, curve: [[0 m3/h, 46 m], [160 m3/h, 30 m]]}
  pass: {line.flow_max: 85 m3/h}
  fail: {line.flow_max: 140 m3/h, second: flow flow_max curve lift service suction_loss inner_diameter length}

safety.shower-water:
  given: {kind: shower, water_temperature: 20 °C, line.service: potable-water, line.header: M}
  pass: {}
  fail: {other.service: water, second: header service}

plant.fluid-change:
  given: {service: potable-water, header: M}
  pass: {}
  warn: {other.service: water, second: header}

sewer.separation:
  given: {service: sewage, size: 6 in, material: carbon-steel, sewer_clearance: 0.5 m, other.service: water,
          other.cover: 1.2 m, spacings: [{distance: 1500 mm}]}
  pass: {cover: 1.9 m}
  fail: {cover: 1 m, second: cover service size material}

insulation.expansion-joints:
  pass: {insulation: 100 mm, temperature: 400 °C, length: 4 m}

choke.head-loss:
  given: {type: choke-ring, opening: 50 mm, line.service: water, line.temperature: 20 °C, line.inner_diameter: 100 mm,
          line.roughness: 0.05 mm, line.flow: 10 L/s, line.length: 1 m, line.slope: 0 %, line.k_total: 0,
          downstream_pressure: 200 kPa}
  pass: {line.operating_pressure: 210 kPa}
  manual: {line.operating_pressure: 1500 kPa}

document.consistency:
  given: {subject: pumps, suction: , running: 2, rated_flow: 150 m3/h, line.destination: TK-1}
  pass: {line.flow: 300 m3/h}
  fail: {line.flow: 150 m3/h, second: destination running}

slurry.slope:
  given: {service: slurry, role: gravity-main}
  pass: {slope: 1.5 %}
  fail: {slope: -1.5 %, second: role}

valve.control-bypass:
  given: {duty: control, critical: yes, cv: 80, project.valve_list: complete}
  pass: {valves: [{bypasses: X, type: globe, cv: 100, operator: gear}, {duty: block}]}
  fail: {valves: [{bypasses: X, type: globe, cv: 100}], second: valve_list}

valve.lockout:
  not-applicable: {duty: block, lockable: no, line.operating_pressure: 3500 kPa, line.role: instrument}

wall.plastic:
  # At 40 °C, where the table ends, PN 16 holds 1,184 kPa.
  given: {service: water, material: hdpe, pn: 16, size: 110 mm, design_temperature: 50 °C}
  fail: {design_pressure: 1500 kPa}
  missing: {design_pressure: 1000 kPa}

sleeve.penetration:
  given: {kind: roof, line.service: water, line.temperature: 20 °C, line.size: 4 in}
  pass: {sleeve: 6 in}
  fail: {sleeve: none, second: service}
  not-applicable: {sleeve: none, line.service: sewage}

tunnel.buried:
  manual: {line.service: fuel, line.installation: overhead, mounting: buried}

steam.pressure-drop:
  # At 10 m/s a K of 65 takes 32.5 kPa, or 33.2 as the steam expands: 66.4 kPa in two such lines, of 700.
  given: {service: steam, density: 10 kg/m3, viscosity: 1 cP, inner_diameter: 100 mm, roughness: 0.05 mm, length: 0 m,
          flow: 282.74 m3/h, k_total: 65, site.atmospheric_pressure: 100 kPa, origin: M, other.origin: B-1,
          operating_pressure: 645 kPa}
  pass: {other.operating_pressure: 700 kPa}
  fail: {other.operating_pressure: 650 kPa, second: origin}

steam.trap-assembly:
  given: {service: water, valves: [{type: trap}]}
  not-applicable: {valves: [{type: gate}]}

insulation.jacket:
  fail: {insulation: 50 mm, conditions: electrowinning, jacket: aluminium}

sewer.manholes:
  not-applicable: {service: sewage, origin: P-1, manhole_spacing: 300 m}

storage.standard:
  given: {fluid.service: water, standard: AWWA D100, line.origin: X}
  pass: {}
  fail: {line.service: fuel, second: service origin}

box.width:
  fail: {kind: transfer, other.width: 0.5 m, outlet: HOLD, width: 0.8 m}

clearance.lateral:
  given: {kind: trench-wall, line.installation: trench, distance: 80 mm}
  fail: {line.gasket: none, second: gasket}
  not-applicable: {line.gasket: rubber}

document.cross-reference:
  given: {classes: [{id: CS1, material: carbon-steel}]}
  pass: {number: 6"-310-PW-CS1-001}
  fail: {number: 6"-310-PW-CS9-001, second: number}
