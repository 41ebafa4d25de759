# Designs in which a datum other than the one that the clause names decides the verdict.

route.under-slab:
  manual: {installation: buried, crossings: [{kind: floor}]}

valve.pinch-suction:
  fail: {type: pinch, line.service: slurry, line.role: general, line.destination: Bomba 320-PP-001, second: destination}

valve.lockout:
  given: {duty: block, line.operating_pressure: 2600 kPa, lockable: no}
  manual: {line.design_pressure: 3200 kPa}
  missing: {line.design_pressure: HOLD}
  not-applicable: {line.design_pressure: 2700 kPa}

box.residence-time:
  # 15 m3 hold 1,200 m3/h for 45 s.
  given: {kind: pump, volume: 15 m3, outlet: , line.service: slurry, line.origin: X, other.origin: TK-1, other.flow: 600 m3/h}
  fail:
    - {pumps: [{suction: [L], discharge: [N]}], lines: [{id: N, service: slurry, flow: 1200 m3/h}],
       second: flow suction discharge origin}
    - {pumps: [{suction: [L], discharge: , rated_flow: 600 m3/h, running: 2}], second: rated_flow running suction origin}

drain.at-valves:
  given: {line.service: acid, duty: block, at: 12 m, line.profile: [[0 m, 0 m], [10 m, 0 m], [20 m, 10 m], [30 m, 10 m]],
          project.valve_list: complete, valves: [{duty: drain, at: 13 m}]}
  fail:
    - {valves: [], declarations: &declared [{rule: drain.at-valves, evidence: PI-004}], second: at profile valve_list duty}
    - {valves: [{duty: drain, at: 9.5 m}], declarations: *declared, second: at profile valve_list duty}

buried.valve-chamber:
  fail: {access: floor, line.service: fuel, line.installation: tunnel, tunnels: [{mounting: buried}]}

box.submergence:
  # 400 m3/h in 254.5 mm are 2.18 m/s, at a Froude number of 1.38: they need 1.06 m.
  given: {kind: pump, submergence: 1.5 m, line.service: slurry, line.flow: 400 m3/h, line.inner_diameter: 254.5 mm,
          line.start_elevation: 1 m}
  pass: {pumps: [{suction: [L], discharge: , elevation: 1 m, suction_head: 1.5 m}]}
  warn:
    {pumps: [{suction: [L], discharge: , elevation: 1 m, suction_head: 0.6 m}], second: elevation start_elevation suction_head suction}

sewer.manholes:
  given: {service: sewage, slope: 1 %, manhole_spacing: none, length: 80 m}
  pass: {destination: CI-2, other.origin: CI-2, other.destination: CI-3}
  fail: {destination: M, other.destination: CI-3, second: destination}

potable.design-flow:
  manual: {service: potable-water, exposure: indoors, installed_flow: 100 l/min, flow: 45 l/min, flush_valves: no,
           other.header: L, other.flush_valves: yes, second: flush_valves}

surge.slurry-devices:
  warn: {service: slurry, role: pipeline, surge_protection: none, pumps: [{suction: , has_relief_valve: yes}],
         second: has_relief_valve}

pump.reducer:
  given: {type: centrifugal, line.size: 8 in}
  fail: {reducer: concentric, line.service: HOLD}
  missing: {reducer: none, line.service: water, inlet_size: HOLD}

acid.spool-length:
  manual: {service: acid, material: carbon-steel, joint: butt-weld, gasket: none, length: 30 m, spool_length: 6 m,
           second: gasket length}

potable.pressure:
  not-applicable: {service: potable-water, exposure: indoors, destination: TK-1}

document.line-number:
  given: {id: '6"-310-W-CS-001', fluids: [{id: W}], classes: [{id: CS}]}
  pass: [{lines: [{id: '6"-310-W-CS-XXX'}]}, {lines: [{id: '6"-310-W-CS-XXX'}, {id: '6"-310-W-002-A'}]}]

drain.low-points:
  given: {service: water, length: 100 m, start_elevation: 2 m, end_elevation: 10 m, origin: J1, destination: TK-2,
          other.origin: TK-1, other.destination: J1, other.start_elevation: 10 m, other.end_elevation: 2 m,
          project.valve_list: complete, lines: [{id: N, service: water, role: drain, origin: J1, destination: Sump}]}
  pass: {valves: [{line: N, duty: drain, at: 0.3 m}]}

pipeline.isolation:
  given: {service: water, role: gravity-main, length: 20 km}
  fail: {project.valve_list: complete, valves: [{duty: block, at: 2 m}, {duty: block, at: 19998 m}],
         second: service length valve_list at duty}
  missing: {project.valve_list: complete, valves: [{duty: block, at: 9 km}]}

cyclones.count:
  given: {unit_capacity: 200 m3/h, feed_flow: 900 m3/h, operating: 5, standby: 1}
  pass: {stated.units_needed: 5}
  warn: {stated.units_needed: 7}

fuel.surge-limit:
  # A sudden stop of 1.35 m/s of diesel adds some 1,400 kPa.
  given: {service: fuel, density: 850 kg/m3, material: carbon-steel, size: 4 in, schedule: 40, length: 900 m,
          flow: 40 m3/h, operating_pressure: 1000 kPa, design_pressure: 1000 kPa}
  pass: {design_pressure: 2500 kPa}
  fail: {closure_time: 0.5 s}
  missing: [{}, {role: pipeline}]

surge.analysis:
  fail: {service: water, length: 4 km, origin: P-1, surge_analysis: none, second: length origin surge_analysis}

flexibility.analysis:
  manual: {service: water, size: 1/2 in, temperature: 85 °C, length: 0.5 m, site.ambient_min: 5 °C,
           site.ambient_max: 25 °C, conditions: none, flexibility_report: none}
  not-applicable: {service: potable-water, size: 2 in, temperature: 15 °C, site.ambient_min: 5 °C,
                   site.ambient_max: 25 °C, conditions: solvent-extraction, flexibility_report: none}

storage.standard:
  pass: {fluid.service: reagent, fluid.hazard: flammable, standard: NCC 20}
  fail:
    - {fluid.service: reagent, fluid.hazard: none, standard: NCC 20}
    - {fluid.service: water, standard: AWWA D100, line.destination: X, line.service: fuel, second: service destination}

pump.best-efficiency:
  fail: {type: centrifugal, line.service: water, line.flow: 250 m3/h, best_efficiency_flow: 200 m3/h}

tunnel.batch-operation:
  fail: {line.service: fuel, continuous_operation: no, left_empty: yes, people_during_transfer: no,
         pumps: [{suction: , continuous: yes}], second: continuous}

tunnel.exclusive-trench:
  fail: {line.service: fuel, shared_trench: no, other.installation: trench, spacings: [{distance: 200 mm}],
         second: installation}

surge.column-separation:
  fail: {service: water, temperature: 18 °C, material: carbon-steel, size: 12 in, schedule: 40, flow: 300 m3/h,
         profile: [[0 m, 0 m], [500 m, 190 m], [3000 m, 200 m]], operating_pressure: 2150 kPa, role: general,
         origin: P-1, surge_protection: none, site.altitude: 0 m, second: origin surge_protection profile}

pump.npsh:
  # 100 kPa less 2.3 of vapour are 10.0 m of water; with 0.5 m of loss, a level of 4 m gives 13.5 and one of 0.8 gives 10.3.
  given: {line.service: water, line.temperature: 20 °C, line.flow: 100 m3/h, site.atmospheric_pressure: 100 kPa,
          other.start_elevation: 0 m, elevation: 0 m, suction_level: 4 m, suction_loss: 0.5 m, npsh_required: 11 m}
  pass: {boxes: [{outlet: M, inlet: , submergence: 4 m}]}
  fail: {boxes: [{outlet: M, inlet: , submergence: 0.8 m}], second: outlet submergence start_elevation}

box.overflow:
  given: {kind: pump, line.service: slurry, line.flow: 600 m3/h, weir_length: 8 m}
  pass: {width: 2 m, length: 2 m}
  fail: {width: 1.5 m, length: 1.5 m, second: width length}

support.span-steel:
  given: {line.service: water, line.material: carbon-steel, line.size: 6 in, line.schedule: STD, layout: 1, span: 7.9 m}
  pass: {}
  missing: {fittings: [{type: instrument, weight: 400 kg}], second: weight}

vent.automatic:
  missing: {line.service: water, line.length: 12 km, duty: vent, type: ball, second: length}

insulation.components:
  given: {service: other, temperature: 250 °C, insulation: 50 mm, gasket: none, insulated_parts: [valves, strainers]}
  pass: {joint: butt-weld}
  fail: {joint: threaded}

valve.control-bypass:
  given: {duty: control, critical: yes, cv: 50}
  pass: {valves: [{bypasses: X, type: globe, cv: 60, operator: handwheel}]}
  fail: {valves: [{bypasses: X, type: globe, cv: 60, operator: pneumatic}], second: operator}

buried.road-sleeve:
  # 168 mm of pipe and twice 100 of insulation are 368 mm, and a 10 in sleeve is 273 mm outside.
  given: {kind: road, line.installation: buried, line.material: carbon-steel, line.size: 6 in, sleeve: 10 in,
          sleeve_material: carbon-steel}
  pass: {line.insulation: 25 mm}
  fail: {line.insulation: 100 mm, second: insulation}

temperature.design:
  manual: {service: lime, temperature: 20 °C, design_temperature: 30 °C, exposure: outdoors, installation: rack,
           site.solar_temperature: 60 °C, second: exposure solar_temperature}

hazard.containment:
  manual: {service: acid, installation: rack, double_containment: no, leak_detection: yes,
           crossings: [{kind: road, sleeve: 8 in}]}

pump.relief:
  given: {type: positive-displacement, line.flow: 10 m3/h, line.service: water, other.origin: TK-1,
          valves: [{line: N, type: relief, capacity: 11 m3/h, returns_to: source}]}
  pass: {lines: [{id: N, header: L, destination: TK-1}]}
  fail: {lines: [{id: N, header: L, destination: M}], second: destination suction origin type}

pump.head:
  fail: {line.service: water, line.flow: 130 m3/h, line.length: HOLD, line.end_elevation: 30 m, suction_level: 2 m,
         rated_flow: 130 m3/h, rated_head: 20 m}

joint.buried:
  warn: {service: water, material: carbon-steel, size: 2 in, joint: threaded, installation: grade,
         crossings: [{kind: road, cover: 1 m}], second: cover}

vent.high-points:
  fail: {service: water, profile: [[0 m, 0 m], [1000 m, 50 m], [3000 m, 5 m]], project.valve_list: complete,
         valves: [{duty: block}], second: valve_list duty}

document.consistency:
  given: {subject: pumps, suction: , line.flow: 300 m3/h, rated_flow: 300 m3/h}
  pass: {running: 1}
  fail: {running: 2}

branch.block-valve:
  given: {service: water, size: 2 in, origin: J-1, destination: TK-3, project.valve_list: complete,
          other.size: 8 in, other.origin: TK-1, other.destination: J-1}
  pass: {lines: &main [{id: N, service: water, size: 8 in, origin: J-1}], valves: [{duty: block, at: 1 m}]}
  fail: {lines: *main, second: size origin destination valve_list}
  not-applicable: {}

end.closure:
  given: {dead_end: future, end_closure: blind-flange-and-valve, project.valve_list: complete}
  pass: {valves: [{duty: block}]}
  fail: {second: valve_list}

safety.shower-coverage:
  given: {subject: tanks, fluid.service: acid, line.fluid: , line.service: water}
