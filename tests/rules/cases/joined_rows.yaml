# Designs in which what a row is joined to, or a figure that its designer states, decides the verdict.

pump.relief:
  given: {type: positive-displacement, line.flow: 100 m3/h, line.service: water,
          valves: [{id: PSV-1, type: relief, capacity: 110 m3/h, returns_to: source}]}
  pass: {lines: [{id: N, origin: PSV-1, destination: TK-1}]}
  fail:
    - {lines: [{id: N, origin: PSV-1, destination: M}], other.origin: TK-1, second: origin destination suction}
    - {running: 2, line.flow: 200 m3/h}

pump.npsh:
  given: {line.service: water, line.temperature: 20 °C, line.flow: 100 m3/h, site.atmospheric_pressure: 100 kPa,
          suction_head: 0 m, suction_loss: 1 m, npsh_curve: [[50 m3/h, 2 m], [100 m3/h, 3 m], [160 m3/h, 10 m]]}
  pass: {}
  fail: {stated.duty_point_flow: 160 m3/h}

pump.impeller:
  given: {type: centrifugal, impeller: 250 mm, max_impeller: 330 mm, line.service: water, line.flow: 100 m3/h,
          curve: [[0 m3/h, 40 m], [100 m3/h, 35 m], [160 m3/h, 26 m]]}
  pass: {}
  missing: {line.flow_max: 160 m3/h}

size.banned-diameter:
  given: {line.size: 8 in}
  fail:
    - {subject: valves, duty: drain, size: 2 1/2 in, second: duty size}
    - {subject: fittings, type: olet, size: 2 1/2 in, second: size}
  not-applicable: {subject: valves, duty: control, size: 2 1/2 in}

sewer.manholes:
  given: {service: sewage, slope: 1 %, manhole_spacing: none}
  pass: {length: 80 m}
  fail: {length: 400 m}

safety.shower-water:
  given: {kind: shower, line.service: potable-water, line.temperature: 20 °C}
  pass: {}
  fail: {line: , water_temperature: 45 °C}
  missing: {line.lowest_surface_temperature: 2 °C}

slurry.velocity-max:
  # In 154 mm, 200 m3/h are 2.98 m/s and 320 are 4.77.
  given: {service: slurry, material: carbon-steel, inner_diameter: 154 mm, flow: 200 m3/h}
  pass: [{cyclones: [{feed: [L], feed_flow: 200 m3/h}]}, {cyclones: [{feed: [L], feed_flow: 400 m3/h}]}]
  fail: {cyclones: [{feed: [L], feed_flow: 320 m3/h}], second: feed feed_flow}

sleeve.penetration:
  given: {kind: floor, sleeve: 10 in, projection: 75 mm, line.outside_diameter: 100 mm, line.insulation: none}
  pass: {sleeve_material: carbon-steel}
  fail: {kind: roof, sleeve: none, line.service: air, line.temperature: 30 °C, line.operating_pressure: 700 kPa,
         second: operating_pressure}
  manual: [{sleeve_material: pvc}, {sleeve_wall: 1 mm}]

wall.vacuum:
  # SDR 41 collapses at some 54 kPa when new, and so at 11 kPa after years.
  given: {service: air, material: hdpe, grade: PE100, sdr: 41, size: 400 mm, temperature: 20 °C,
          design_temperature: 20 °C, site.atmospheric_pressure: 100 kPa}
  pass: {operating_pressure: -5 kPa}
  manual: {operating_pressure: -45 kPa}
  fail: {design_pressure: -60 kPa, second: design_pressure}

wall.abrasion:
  given: {service: slurry, lining: rubber, lining_thickness: 12 mm, inner_diameter: 100 mm, flow: 56.55 m3/h,
          project.design_life: 20 yr}
  pass: {d50: 100 um}
  missing: [{d50: 2 mm}, {}]

vent.high-points:
  given: {service: water, role: gravity-main, profile: [[0 m, 100 m], [5000 m, 5 m]], project.valve_list: complete}
  manual: {valves: [{duty: block}]}
  not-applicable: {valves: [{duty: vent}]}

plant.flow-balance:
  given: {subject: junctions, line.service: water, line.flow: 100 m3/h, line.destination: X,
          lines: [{id: A, service: water, flow: 100 m3/h, origin: X, destination: P-1A},
                  {id: B, service: water, flow: 100 m3/h, origin: X, destination: P-1B}]}
  pass: {pumps: [{id: P-1 A/B, suction: , discharge: , running: 1, standby: 1}]}

valve.rating:
  given: {line.service: steam, line.design_pressure: 1550 kPa, line.operating_pressure: 100 kPa, rated_pressure: 1600 kPa}
  pass: {line.design_temperature: 120 °C, line.temperature: 110 °C}
  manual:
    - {line.design_temperature: 250 °C, line.temperature: 200 °C}
    - {line.design_temperature: 250 °C, line.temperature: 200 °C, pressure_class: 300}

surge.analysis:
  given: {service: water, role: general, surge_analysis: none}
  manual: {length: 4 km}
  not-applicable: {length: 100 m}

size.absolute-minimum:
  given: {service: water, size: 1/2 in, destination: FIT-101}
  fail: {flow: 1 m3/h, second: flow}
  missing: {flow: HOLD}
  not-applicable: {}

steam.branch:
  given: {service: steam, header: M}
  fail: {project.valve_list: complete, valves: [{type: gate, ends: flanged, duty: block}], second: valve_list,
         declarations: [{rule: steam.branch, evidence: STD-12}]}

pressure.design-minimum:
  # With no viscosity its friction is not known, and 100 m of this fuel are 834 kPa.
  given: {service: fuel, density: 850 kg/m3, inner_diameter: 100 mm, flow: 30 m3/h, operating_pressure: 300 kPa,
          length: 200 m, start_elevation: 100 m, end_elevation: 0 m, role: general}
  pass: {design_pressure: 1400 kPa}
  missing: {design_pressure: 1000 kPa}

slurry.flushing:
  given: {service: slurry, slope: 1 %, length: 400 m, pumps: [{suction: }], project.valve_list: complete}
  pass: {valves: [{duty: flushing, size: 2 in, at: 2 m}]}
  fail: {valves: [{duty: flushing, size: 2 in, at: 398 m}], second: at discharge valve_list}
