# Designs with a fork, a stub at a junction, or a second inlet or outlet.

vent.size:
  given: {duty: vent, size: 3/4 in, line.size: 3/4 in, line.flow: 0 m3/h, line.length: 0.3 m, line.origin: J-1,
          other.size: 24 in, other.flow: 2000 m3/h, other.length: 300 m, other.origin: TK-1, other.destination: J-1}
  fail:
    - {lines: [{id: N, size: 24 in, origin: J-1, destination: TK-2}], second: origin destination size flow length}
    - {size: 1 in, line.header: M, second: header size}

drain.size:
  given: {duty: drain, size: 1 in, line.service: water, line.size: 1 in, line.role: drain, line.origin: J-1,
          other.size: 16 in, other.role: general, other.origin: TK-1, other.destination: J-1}
  fail: {lines: [{id: N, size: 16 in, origin: J-1, destination: TK-2}], second: origin destination size role}

slurry.restart-pressure:
  # 4 × 50 Pa × 1,000 m / 0.2 m are 1,000 kPa in each line.
  given: {service: slurry, yield_stress: 50 Pa, inner_diameter: 200 mm, length: 1000 m, origin: TK-1, destination: J-1,
          lines: [{id: A, service: slurry, yield_stress: 50 Pa, inner_diameter: 200 mm, length: 1000 m, origin: J-1},
                  {id: B, service: slurry, yield_stress: 50 Pa, inner_diameter: 200 mm, length: 500 m, origin: J-1}]}
  pass: {design_pressure: 2050 kPa}
  fail: {design_pressure: 1900 kPa, second: origin destination}

pump.slurry-range:
  given: {type: centrifugal, running: 2, suction: , discharge: [L, M], line.service: slurry, line.frothy: no,
          line.flow: 300 m3/h, other.flow: 600 m3/h}
  pass: {catalogue_flow: 410 m3/h}
  fail: {catalogue_flow: 350 m3/h, second: flow}

box.drop:
  # 1 m3/s in a flume 1 m wide have 0.70 m of critical energy, so 1.2 m are needed.
  given: {kind: transfer, drop: 2 m, line.service: slurry, line.width: 1 m, line.flow: 1 m3/s, line.start_elevation: 100 m,
          other.flow: 2 m3/s, other.start_elevation: 103 m, other.end_elevation: 102 m}
  pass: {lines: [{id: N, service: slurry, width: 1 m, flow: 1 m3/s, origin: X, start_elevation: 100.5 m}]}
  warn:
    - {lines: [{id: N, service: slurry, width: 1 m, flow: 1 m3/s, origin: X, start_elevation: 101.7 m}],
       second: origin start_elevation end_elevation}

box.cushion:
  # With hc = 0.467 m, h1 is 0.54 a (hc/a)^1.275: 0.150 m for a fall of 3.09 m, and 0.200 m for one of 1.09 m.
  given: {kind: transfer, drop: 3 m, cushion_depth: 0.09 m, line.service: slurry, line.width: 1 m, line.flow: 1 m3/s,
          line.start_elevation: 100 m, other.start_elevation: 104 m}
  pass: {other.end_elevation: 103 m}
  warn: {other.end_elevation: 101 m, second: start_elevation end_elevation}

pump.straight-run:
  # Five diameters are 1.5 m of 12 in pipe, and 0.75 m of 6 in.
  given: {suction: [M, L], discharge: , straight_run: 0.9 m, line.service: slurry, line.size: 6 in, other.size: 12 in,
          other.length: 15 m, other.fittings: {elbow-90: 2}}
  pass: {line.length: 0.8 m}
  fail: {line.length: 0.2 m, second: length fittings}

support.capacity:
  # 8 m of 12 in STD, full, weigh 11.5 kN; one valve adds 4.4 kN, and two 8.8.
  given: {span: 8 m, acts_as: rest, vertical_capacity: 17 kN, line.service: water, line.temperature: 20 °C, line.size: 12 in,
          line.material: carbon-steel, line.schedule: STD, line.insulation: none, line.exposure: indoors, horizontal_capacity: 20 kN,
          friction_coefficient: 0.3, site.seismic_coefficient: 0.345, line.design_pressure: 1000 kPa}
  pass: {valves: [{mass: 450 kg, at: 3.5 m}, {mass: 450 kg, at: 44.5 m}]}
  missing: {valves: [{mass: 450 kg, at: 3.5 m}, {mass: 450 kg, at: 4.5 m}], second: mass at}

box.length:
  # At 900 m3/h its jet is thrown 1.3 m, and at the box's own 3,000 some 2.2 m.
  given: {kind: transfer, length: 3 m, drop: 1.2 m, line.service: slurry, line.width: 0.5 m, line.flow: 900 m3/h,
          line.slope: 1.5 %, line.manning_n: 0.013}
  pass: {}
  fail: {flow: 3000 m3/h, second: flow}

box.freeboard:
  # 1 m3/s in 1 m run at 3.35 m/s at 1 %, and at some 6.3 m/s at 6 %: twice their velocity heads are 1.1 m and 4 m.
  given: {kind: transfer, freeboard: 2 m, line.service: slurry, line.width: 1 m, line.flow: 1 m3/s, line.slope: 1 %,
          line.manning_n: 0.01, other.length: 50 m, other.end_elevation: 100 m}
  pass: {other.start_elevation: 100.5 m}
  fail: {other.start_elevation: 103 m, second: start_elevation end_elevation length}

channel.depth-ratio:
  # In 600 mm at 1.5 %, with n = 0.012, the full pipe carries 2,930 m3/h: 900 run 38 % deep, and 2,300 run 67 %.
  given: {service: slurry, regime: free-surface, inner_diameter: 600 mm, slope: 1.5 %, manning_n: 0.012, flow: 900 m3/h}
  pass: {boxes: [{inlet: , flow: 900 m3/h}]}
  fail: {boxes: [{inlet: , flow: 2300 m3/h}], second: flow outlet}

valve.pinch-suction:
  given: {type: pinch, line.service: slurry, line.origin: TK-1, line.destination: Filtro FL-1, other.origin: Filtro FL-1}
  fail: {other.destination: P-1, second: origin destination}
  not-applicable: {other.destination: TK-2}

pump.head:
  given: {line.service: water, line.temperature: 20 °C, line.material: carbon-steel, line.inner_diameter: 154 mm,
          line.flow: 100 m3/h, line.length: 10 m, line.k_total: 1, elevation: 0 m, suction_level: 1 m, delivery_elevation: 31 m,
          rated_head: 48 m}
  pass: {lines: [{id: N, header: L, flow: 30 m3/h, length: 80 m, start_elevation: 15 m, end_elevation: 40 m}]}
  fail:
    - {lines: [{id: N, header: L, flow: 30 m3/h, length: 80 m, start_elevation: 15 m, end_elevation: 60 m}],
       second: header flow length start_elevation end_elevation}
    - {elevation: , suction_level: , delivery_elevation: , lift: 29 m, suction_head: 1 m, line.length: 60 m,
       line.start_elevation: 0 m, line.end_elevation: 55 m, second: start_elevation end_elevation suction_head length}

air.pressure-drop:
  # At 700 kPa(a) it weighs 8.3 kg/m3: 12 m/s in 50 mm, at f = 0.021, lose 0.25 kPa a metre, and 60 kPa are allowed.
  given: {service: air, temperature: 20 °C, material: carbon-steel, inner_diameter: 50 mm, flow: 85 m3/h, k_total: 0, length: 110 m,
          operating_pressure: 600 kPa, site.atmospheric_pressure: 100 kPa, origin: Filtro FL-1, other.origin: Compresor}
  pass: {other.destination: Acumulador}
  fail: {other.destination: Filtro FL-1, second: origin destination service}

fuel.surge-analysis:
  given: {service: fuel, material: carbon-steel, length: 250 m, surge_analysis: none, origin: TK-1, destination: FE-1,
          other.origin: FE-1, other.destination: TK-2}
  fail: {fittings: [{id: FE-1, type: instrument}], second: origin destination length}
