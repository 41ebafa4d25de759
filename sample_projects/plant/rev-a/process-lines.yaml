# Lines with more to say than the list has columns for.
lines:
  - {id: 8"-310-PW-028-CS1, size: 8 in, origin: 310-TK-028, destination: 310-EQ-028, flow: 180 m3/h,
     length: 6 m, slope: 0.5 %, installation: rack, exposure: indoors, conditions: none, insulation: none,
     operating_pressure: 20 kPa, design_pressure: 1000 kPa, design_temperature: 40 °C, test_pressure: 1500 kPa,
     colour_code: green, pid: 310-PID-003, k_total: 1.5, stated: {velocity: 1.55 m/s}}
  - {id: 6"-310-PW-029-CS1, size: 6 in, origin: 310-TK-029, destination: 310-EQ-029, flow: 180 m3/h,
     length: 200 m, installation: rack, exposure: indoors, conditions: tank-farm, insulation: none,
     operating_pressure: 550 kPa, design_pressure: 1000 kPa, design_temperature: 40 °C,
     test_pressure: 1500 kPa, colour_code: green, pid: 310-PID-003,
     profile: [[0 m, 1800 m], [80 m, 1815 m], [120 m, 1810 m], [200 m, 1820 m]], k_total: 8,
     roughness: 0.05 mm, upset_pressure: 1200 kPa, required_pressure: 200 kPa, stated: {velocity: 2.68 m/s}}
  - {id: 4"-310-PW-030-CS3, size: 4 in, origin: 310-TK-030, destination: 310-EQ-030, flow: 53.4 m3/h,
     length: 60 m, slope: 0.5 %, installation: rack, exposure: indoors, conditions: vibration,
     insulation: none, operating_pressure: 3000 kPa, design_pressure: 4000 kPa, design_temperature: 40 °C,
     test_pressure: 6000 kPa, colour_code: green, pid: 310-PID-003, dead_end: future, end_closure: welded-cap,
     stated: {velocity: 2.00 m/s}}
  - {id: 2"-310-PW-031-CS1, size: 2 in, origin: 310-TK-031, destination: 310-EQ-031, flow: 11.7 m3/h,
     length: 60 m, slope: 0.5 %, installation: rack, exposure: indoors, conditions: humid, insulation: 25 mm,
     operating_pressure: 500 kPa, design_pressure: 1000 kPa, design_temperature: 40 °C,
     test_pressure: 1500 kPa, colour_code: green, pid: 310-PID-003, header: 4"-310-PW-030-CS3, takeoff: bottom,
     joint: threaded, insulation_purpose: condensation, stated: {velocity: 1.50 m/s}}
  - {id: 4"-330-HW-032-CS1, size: 4 in, origin: 330-TK-032, destination: 330-EQ-032, flow: 59.1 m3/h,
     length: 60 m, slope: 0.5 %, installation: rack, exposure: indoors, conditions: corrosive,
     insulation: 20 mm, operating_pressure: 500 kPa, design_pressure: 1000 kPa, design_temperature: 95 °C,
     test_pressure: 1500 kPa, colour_code: see 000-ES-002, pid: 330-PID-003,
     insulation_purpose: heat-conservation, walkway_height: 3 m, jacket: stainless-steel,
     flexibility_report: 330-MC-021, stated: {velocity: 2.00 m/s}}
  - {id: 6"-330-RW-033-CS1, size: 6 in, origin: 330-TK-033, destination: 330-EQ-033, flow: 134 m3/h,
     length: 60 m, slope: 0.5 %, installation: grade, exposure: outdoors, conditions: none, insulation: 25 mm,
     operating_pressure: 500 kPa, design_pressure: 1000 kPa, design_temperature: 40 °C,
     test_pressure: 1500 kPa, colour_code: green, pid: 330-PID-003, lowest_surface_temperature: -2 °C,
     insulation_purpose: freezing, tracers: 2, tracer_material: copper, bedding: 150 mm, bedding_grain: 10 mm,
     stated: {velocity: 2.00 m/s}}
  - {id: 10"-500-RW-034-CSP, size: 10 in, origin: 500-TK-034, destination: 500-EQ-034, flow: 366 m3/h,
     length: 1500 m, installation: buried, exposure: outdoors, conditions: none, insulation: none,
     operating_pressure: 950 kPa, design_pressure: 2000 kPa, design_temperature: 40 °C,
     test_pressure: 3000 kPa, colour_code: green, pid: 500-PID-003, role: gravity-main,
     profile: [[0 m, 1900 m], [1500 m, 1810 m]], source_level: 1904 m, surge_analysis: simulation,
     surge_protection: surge-vessel,
     surge_pressure: 1700 kPa, surge_low_pressure: 10 kPa, flexibility_report: 500-MC-010, cover: 1.3 m,
     cover_report: 500-MC-004, stated: {velocity: 2.00 m/s}}
  - {id: 6"-500-FW-035-PE1, size: 160 mm, origin: 500-TK-035, destination: 500-EQ-035, flow: 96.9 m3/h,
     length: 60 m, slope: 0.5 %, installation: buried, exposure: outdoors, conditions: none, insulation: none,
     operating_pressure: 500 kPa, design_pressure: 1000 kPa, design_temperature: 40 °C,
     test_pressure: 1500 kPa, colour_code: red, pid: 500-PID-003, friction_method: hazen-williams,
     hazen_williams_c: 150, cover: 1.3 m, cover_report: 500-MC-004, stated: {velocity: 2.00 m/s}}
  - {id: 4"-500-RW-036-PV1, size: 4 in, origin: 500-TK-036, destination: 500-EQ-036, flow: 48 m3/h,
     length: 60 m, slope: 0.5 %, installation: buried, exposure: outdoors, conditions: none, insulation: none,
     operating_pressure: 500 kPa, design_pressure: 700 kPa, design_temperature: 40 °C, test_pressure: 1500 kPa,
     colour_code: green, pid: 500-PID-004, inner_diameter: 103 mm, thrust_blocks: true, cover: 1.3 m,
     cover_report: 500-MC-004, stated: {velocity: 1.60 m/s}}
  - {id: 3"-500-RW-037-PV1, size: 3 in, origin: 500-TK-037, destination: 500-EQ-037, flow: 29 m3/h,
     length: 60 m, slope: 0.5 %, installation: rack, exposure: indoors, conditions: none, insulation: none,
     operating_pressure: 500 kPa, design_pressure: 700 kPa, design_temperature: 40 °C, test_pressure: 1500 kPa,
     colour_code: green, pid: 500-PID-004, inner_diameter: 80 mm, stated: {velocity: 1.60 m/s}}
  - {id: 8"-600-PLS-038-PE1, size: 200 mm, origin: 600-TK-038, destination: 600-EQ-038, flow: 182 m3/h,
     length: 60 m, slope: 0.5 %, installation: trench, exposure: indoors,
     conditions: [traffic, electrowinning], insulation: none, operating_pressure: 500 kPa,
     design_pressure: 1000 kPa, design_temperature: 40 °C, test_pressure: 1500 kPa,
     colour_code: see 000-ES-002, pid: 600-PID-004, liner: 1.5 mm, leak_detection: true,
     double_containment: true, dead_end: drain, end_closure: blind-flange-and-valve,
     stated: {velocity: 2.40 m/s}}
  - {id: 3"-600-SA-039-CSA, size: 3 in, origin: 600-TK-039, destination: 600-EQ-039, flow: 12.3 m3/h,
     length: 60 m, slope: 0.5 %, installation: rack, exposure: indoors, conditions: none, insulation: none,
     operating_pressure: 500 kPa, design_pressure: 1000 kPa, design_temperature: 40 °C,
     test_pressure: 1500 kPa, colour_code: see 000-ES-002, pid: 600-PID-004, spool_length: 6 m,
     stated: {velocity: 0.80 m/s}}
  - {id: 3/4"-330-RG-040-CU1, size: 3/4 in, origin: 330-TK-040, destination: 330-EQ-040, flow: 0.952 m3/h,
     length: 5 m, slope: -60 %, installation: overhead, exposure: indoors, conditions: none, insulation: none,
     operating_pressure: 500 kPa, design_pressure: 1000 kPa, design_temperature: 40 °C,
     test_pressure: 1500 kPa, colour_code: see 000-ES-002, pid: 330-PID-004, inner_diameter: 19.9 mm,
     stated: {velocity: 0.85 m/s}}
  - {id: 3/4"-330-RG-041-CU1, size: 3/4 in, origin: 330-TK-041, destination: 330-EQ-041, flow: 0.952 m3/h,
     length: 2 m, slope: 0.5 %, installation: rack, exposure: indoors, conditions: none, insulation: none,
     operating_pressure: 500 kPa, design_pressure: 1000 kPa, design_temperature: 40 °C,
     test_pressure: 1500 kPa, colour_code: see 000-ES-002, pid: 330-PID-004, inner_diameter: 19.9 mm,
     wall: 1.1 mm, stated: {velocity: 0.85 m/s}}
  - {id: 4"-330-ML-042-CSL, size: 4 in, origin: 330-TK-042, destination: 330-EQ-042, flow: 55.3 m3/h,
     length: 60 m, slope: 1.2 %, installation: rack, exposure: indoors, conditions: none, insulation: none,
     operating_pressure: 500 kPa, design_pressure: 1000 kPa, design_temperature: 40 °C,
     test_pressure: 1500 kPa, colour_code: see 000-ES-002, pid: 330-PID-004, flushing: 1 in,
     stated: {velocity: 2.40 m/s}}
  - {id: 12"-340-TL-043-CSL, size: 12 in, origin: 340-TK-043, destination: 340-EQ-043, flow: 650 m3/h,
     length: 4 m, slope: 1.5 %, installation: rack, exposure: indoors, conditions: none, insulation: none,
     operating_pressure: 30 kPa, design_pressure: 1000 kPa, design_temperature: 40 °C, test_pressure: 1500 kPa,
     colour_code: see 000-ES-002, pid: 340-PID-004, bend_radius: 0, flushing: 2 in,
     stated: {velocity: 2.68 m/s}}
  - {id: 12"-340-TL-044-CSL, size: 12 in, origin: 340-TK-044, destination: 340-EQ-044, flow: 650 m3/h,
     length: 300 m, slope: -2 %, installation: rack, exposure: indoors, conditions: none, insulation: none,
     operating_pressure: 500 kPa, design_pressure: 1000 kPa, design_temperature: 40 °C,
     test_pressure: 1500 kPa, colour_code: see 000-ES-002, pid: 340-PID-004, flow_min: 480 m3/h, k_total: 3,
     closure_time: 20 s, surge_protection: none, flushing: 2 in, stated: {velocity: 2.68 m/s}}
  - {id: 8"-340-TT-045-CSL, size: 8 in, origin: 340-TK-045, destination: 340-EQ-045, flow: 267 m3/h,
     length: 400 m, slope: 1.5 %, installation: rack, exposure: indoors, conditions: none, insulation: none,
     operating_pressure: 700 kPa, design_pressure: 1000 kPa, design_temperature: 40 °C,
     test_pressure: 1500 kPa, colour_code: see 000-ES-002, pid: 340-PID-004, flushing: 2 in,
     stated: {velocity: 2.60 m/s}}
  - {id: 8"-330-CF-046-CSL, size: 8 in, origin: 330-TK-046, destination: 330-EQ-046, flow: 200 m3/h,
     length: 3 m, slope: 1.5 %, installation: rack, exposure: indoors, conditions: none, insulation: none,
     operating_pressure: 20 kPa, design_pressure: 1000 kPa, design_temperature: 40 °C, test_pressure: 1500 kPa,
     colour_code: see 000-ES-002, pid: 330-PID-004, flushing: 2 in, stated: {velocity: 1.94 m/s}}
  - {id: 8"-330-CF-047-CSL, size: 8 in, origin: 330-TK-047, destination: 330-EQ-047, flow: 200 m3/h,
     length: 40 m, slope: -2 %, installation: rack, exposure: indoors, conditions: none, insulation: none,
     operating_pressure: 500 kPa, design_pressure: 1000 kPa, design_temperature: 40 °C,
     test_pressure: 1500 kPa, colour_code: see 000-ES-002, pid: 330-PID-004, k_total: 2, flushing: 2 in,
     stated: {velocity: 1.94 m/s}}
  - {id: 20"-340-TL-049-CSR, size: 20 in, origin: 340-TK-049, destination: 340-EQ-049, flow: 900 m3/h,
     length: 60 m, slope: 1.4 %, installation: overhead, exposure: indoors, conditions: none, insulation: none,
     operating_pressure: ATM, test_pressure: ATM, colour_code: see 000-ES-002, pid: 340-PID-005,
     manning_n: 0.0112, roughness: 0.5 mm, regime: free-surface, flushing: 2 in, stated: {velocity: 2.62 m/s}}
  - {id: 20"-340-TL-050-CSR, size: 20 in, origin: 340-TK-050, destination: 340-EQ-050, flow: 900 m3/h,
     length: 60 m, slope: 1.4 %, installation: overhead, exposure: indoors, conditions: none, insulation: none,
     operating_pressure: ATM, test_pressure: ATM, colour_code: see 000-ES-002, pid: 340-PID-005,
     manning_n: 0.0112, roughness: 0.5 mm, regime: free-surface, flushing: 2 in, stated: {velocity: 2.62 m/s}}
  - {id: 20"-500-RW-051-CS1, size: 20 in, origin: 500-TK-051, destination: 500-EQ-051, flow: 700 m3/h,
     length: 60 m, slope: 1 %, installation: overhead, exposure: indoors, conditions: none, insulation: none,
     operating_pressure: ATM, test_pressure: ATM, colour_code: green, pid: 500-PID-005, width: 0.5 m,
     wall_height: 0.6 m, manning_n: 0.011, regime: free-surface, stated: {velocity: 2.03 m/s}}
  - {id: 2"-700-IA-053-CS1, size: 2 in, origin: 700-TK-053, destination: 700-EQ-053, flow: 46.7 m3/h,
     length: 60 m, slope: 0.6 %, installation: rack, exposure: indoors, conditions: none, insulation: none,
     operating_pressure: 700 kPa, design_pressure: 1000 kPa, design_temperature: 40 °C,
     test_pressure: 1500 kPa, colour_code: see 000-ES-002, pid: 700-PID-005, header: 4"-700-PA-052-CS1,
     takeoff: bottom, stated: {velocity: 6.00 m/s}}
  - {id: 6"-700-ST-054-CS1, size: 6 in, origin: 700-TK-054, destination: 700-EQ-054, flow: 2010 m3/h,
     length: 60 m, slope: 0.5 %, installation: rack, exposure: indoors, conditions: none, insulation: 50 mm,
     operating_pressure: 700 kPa, design_pressure: 1000 kPa, design_temperature: 180 °C,
     test_pressure: 1500 kPa, colour_code: see 000-ES-002, pid: 700-PID-005,
     insulation_purpose: heat-conservation, insulated_parts: [valves], walkway_height: 1.5 m,
     walkway_distance: 0.3 m, flexibility_report: 700-MC-003, stated: {velocity: 29.94 m/s}}
  - {id: 2"-700-ST-055-CS1, size: 2 in, origin: 700-TK-055, destination: 700-EQ-055, flow: 156 m3/h,
     length: 20 m, slope: 0.5 %, installation: rack, exposure: indoors, conditions: none, insulation: 50 mm,
     operating_pressure: 700 kPa, design_pressure: 1000 kPa, design_temperature: 180 °C,
     test_pressure: 1500 kPa, colour_code: see 000-ES-002, pid: 700-PID-005, header: 6"-700-ST-054-CS1,
     takeoff: top, insulation_purpose: heat-conservation, insulated_parts: [valves], walkway_height: 1.5 m,
     walkway_distance: 0.3 m, flexibility_report: 700-MC-003, stated: {velocity: 20.03 m/s}}
  - {id: 4"-700-HS-056-CS3, size: 4 in, origin: 700-TK-056, destination: 700-EQ-056, flow: 1470 m3/h,
     length: 30 m, slope: 0.5 %, installation: rack, exposure: indoors, conditions: none, insulation: 100 mm,
     operating_pressure: 2000 kPa, design_pressure: 2500 kPa, design_temperature: 390 °C,
     test_pressure: 5000 kPa, colour_code: see 000-ES-002, pid: 700-PID-005, allowable_stress: 95 MPa,
     insulation_purpose: personnel, insulated_parts: [valves, flanges, unions, traps, strainers],
     insulation_joint_spacing: 6 m, walkway_height: 4 m, flexibility_report: 700-MC-004,
     stated: {velocity: 55.05 m/s}}
  - {id: 1"-800-DW-057-CU1, size: 1 in, origin: 800-TK-057, destination: 800-EQ-057, flow: 2.8 m3/h,
     length: 5 m, slope: 0.5 %, installation: rack, exposure: indoors, conditions: none, insulation: none,
     operating_pressure: 500 kPa, design_pressure: 1000 kPa, design_temperature: 40 °C,
     test_pressure: 1500 kPa, colour_code: see 000-ES-002, pid: 800-PID-005, inner_diameter: 26 mm,
     fixtures: 6, installed_flow: 90 L/min, flush_valves: false, roughness: 0.002 mm,
     stated: {velocity: 1.46 m/s}}
  - {id: 2"-800-DW-058-CS1, size: 2 in, origin: 800-TK-058, destination: 800-EQ-058, flow: 10.9 m3/h,
     length: 60 m, slope: 0.5 %, installation: buried, exposure: outdoors, conditions: none, insulation: none,
     operating_pressure: 500 kPa, design_pressure: 1000 kPa, design_temperature: 40 °C,
     test_pressure: 1500 kPa, colour_code: see 000-ES-002, pid: 800-PID-005, cover: 1.3 m,
     cover_report: 500-MC-004, stated: {velocity: 1.40 m/s}}
  - {id: 6"-800-SW-059-PE1, size: 160 mm, origin: 800-TK-059, destination: 800-EQ-059, flow: 22 m3/h,
     length: 60 m, slope: 1 %, installation: buried, exposure: outdoors, conditions: none, insulation: none,
     operating_pressure: ATM, test_pressure: ATM, colour_code: see 000-ES-002, pid: 800-PID-005,
     manning_n: 0.01, people: 400, manhole_spacing: 120 m, sewer_clearance: 0.5 m, regime: free-surface,
     cover: 1.3 m, cover_report: 500-MC-004, stated: {velocity: 0.99 m/s}}
  - {id: 3"-410-DO-060-CSP, size: 3 in, origin: 410-TK-060, destination: 410-EQ-060, flow: 18 m3/h,
     length: 1200 m, slope: 3 %, installation: tunnel, exposure: indoors, conditions: none, insulation: none,
     operating_pressure: 200 kPa, design_pressure: 1600 kPa, design_temperature: 40 °C,
     test_pressure: 2400 kPa, colour_code: see 000-ES-002, pid: 410-PID-006, surge_analysis: simulation,
     surge_protection: relief-valve, surge_pressure: 900 kPa, surge_low_pressure: 50 kPa,
     flexibility_report: 410-MC-005,
     stated: {velocity: 1.05 m/s}}
  - {id: 2"-410-DO-061-CSP, size: 2 in, origin: 410-TK-061, destination: 410-EQ-061, flow: 10 m3/h,
     length: 60 m, slope: 0.5 %, installation: rack, exposure: indoors, conditions: none, insulation: none,
     operating_pressure: 500 kPa, design_pressure: 1600 kPa, design_temperature: 40 °C,
     test_pressure: 2400 kPa, colour_code: see 000-ES-002, pid: 410-PID-006, flexibility_report: 410-MC-005,
     stated: {velocity: 1.28 m/s}}
