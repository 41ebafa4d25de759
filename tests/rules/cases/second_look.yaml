# Designs in which a second datum on the same thing is the worse one.

class.assigned:
  given: {service: water, size: 160 mm, design_pressure: 4 bar, design_temperature: 20 °C, class.material: hdpe,
          class.grade: PE100, class.pn: 10, class.services: water, class.min_size: 63 mm, class.max_size: 400 mm,
          class.max_pressure: 9 bar, class.max_temperature: 20 °C}
  pass: [{pn: 16}, {sdr: 17}]
  fail: [{pn: 6, second: pn grade material}, {sdr: 26, second: sdr pn grade material}]

storage.drain:
  given: {line.origin: X}
  fail:
    - {line.destination: Piso, valves: [{duty: tank-drain}], second: destination duty origin}
    - {id: TK-1, line.origin: TK-1, line.destination: Rebalse TK-1, line.role: drain, second: destination role origin}
    - {line.role: drain, line.destination: M, other.origin: L, other.destination: Piso, second: destination role origin}

channel.froude:
  # 200 m3/h in a 327 mm pipe with n = 0.010 run at Fr = 2.5 down 2 %, and at 1.1 down 0.45 %.
  given: {service: water, inner_diameter: 327 mm, regime: free-surface, manning_n: 0.010, flow: 200 m3/h, slope: 2 %}
  pass: {}
  fail: {route: [[0 m, 0 m, 100.45 m], [100 m, 0 m, 100 m]], second: route}

pump.best-efficiency:
  given: {type: centrifugal, suction: , elevation: 0 m, suction_level: 1 m, suction_loss: 0 m, delivery_elevation: 32 m,
          curve: [[0 m3/h, 40 m], [90 m3/h, 31 m], [150 m3/h, 15 m]], best_efficiency_flow: 100 m3/h, line.service: water,
          line.temperature: 20 °C, line.inner_diameter: 300 mm, line.flow: 45 m3/h, line.length: 0 m, line.k_total: 0,
          line.roughness: 0.05 mm}
  pass: {}
  warn: {valves: [{duty: control}], second: duty}

document.duplicate:
  pass: {subject: valves, id: XV-1AC, valves: [{id: XV-1AD}]}
  fail:
    - {subject: pumps, id: 310-PP-001 A/B, pumps: [{id: 310-PP-001A, suction: , discharge: }]}
    - {id: 6"-310-W-CS-001, size: 6 in, origin: P-1, destination: TK-9, tanks: [{id: TK-9, fluid: }],
       pumps: [{id: P-1, suction: , discharge: }, {id: P-7, suction: , discharge: }],
       lines: [{id: 4"-310-W-CS-001, size: 4 in, origin: P-7, destination: TK-9}], second: origin destination}

sewer.manholes:
  fail: {service: sewage, size: 8 in, manning_n: 0.013, manhole_spacing: 150 m, design_pressure: 100 kPa, second: manning_n}

pressure.design-minimum:
  # Shut at its foot, 200 m of water add 1,961 kPa to the inlet's 100.
  given: {service: water, density: 1000 kg/m3, viscosity: 1 cP, inner_diameter: 50 mm, roughness: 0.05 mm, k_total: 0,
          flow: 20 m3/h, profile: [[0 m, 200 m], [1000 m, 0 m]], operating_pressure: 100 kPa, design_pressure: 1500 kPa,
          surge_protection: surge-vessel, surge_pressure: 1400 kPa}
  pass: {}
  fail: {closure_time: 600 s, second: closure_time profile}

box.fittings:
  given: {kind: transfer}
  warn: {weir_length: none, second: weir_length kind}

box.upflow:
  # 200 m3/h rise through 1 m2 at 0.056 m/s, and grains of 0.6 mm settle at some 0.08.
  given: {kind: transfer, upflow_area: 1 m2, line.service: slurry, line.flow: 600 m3/h, line.solids_density: 2700 kg/m3,
          line.solids_by_weight: 40 %, line.d95: 0.6 mm, line.temperature: 20 °C}
  pass: {}
  fail: {flow: 200 m3/h, second: flow}

plant.pressure-break:
  warn: {service: water, design_pressure: 1000 kPa, origin: M, other.origin: TK-1, other.design_pressure: 6000 kPa,
         project.valve_list: complete, valves: [{type: relief, set_pressure: 5500 kPa}],
         second: set_pressure origin design_pressure}

sewer.cover:
  fail: {service: sewage, installation: trench, cover: 0.5 m, second: cover}

acid.containment:
  given: {service: acid, installation: trench, liner: 2 mm}
  fail: {other.service: water, other.installation: trench, spacings: [{distance: 300 mm}], second: installation service}

route.reactive-areas:
  given: {service: acid, double_containment: no}
  fail: {crossings: [{kind: hazardous-area}], second: kind}

slurry.slope:
  fail: {service: slurry, slope: 2 %, flow: 100 m3/h, length: 100 m, origin: J-1, destination: J-2,
         junctions: [{id: J-1, elevation: 10 m}, {id: J-2, elevation: 9.9 m}], second: origin destination elevation length}

insulation.jacket:
  fail: {insulation: none, jacket: aluminium, conditions: tank-farm, second: jacket}

valve.lockout:
  fail: {duty: block, lockable: no, line.operating_pressure: 4000 kPa, line.header: M, line.role: pipeline}

surge.column-separation:
  fail: {service: water, temperature: 15 °C, material: carbon-steel, schedule: STD, size: 8 in, flow: 250 m3/h, length: 2000 m,
         start_elevation: 0 m, end_elevation: 30 m, site.altitude: 2500 m, surge_protection: none, surge_low_pressure: 50 kPa,
         pumps: [{type: centrifugal, suction: , elevation: 0 m, suction_level: 2 m, delivery_elevation: 33 m, rated_flow: 250 m3/h,
                  rated_head: 75 m, efficiency: 75 %, speed: 2950 rpm, inertia: 0.5 kg m2}], second: material}

box.outlet-vent:
  fail: {id: Cajón 1, inlet: , outlet: , vent_distance: none, kind: transfer, line.service: slurry, line.size: 16 in,
         line.regime: free-surface, line.origin: Cajón 1, second: origin}

drain.at-valves:
  fail: {duty: control, line.service: water, project.valve_list: complete, valves: [{duty: bypass}], second: duty}
