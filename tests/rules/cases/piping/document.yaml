document.line-number:
  given: {size: 4 in, area: 1000, fluid.id: FW, fluid: FW, class.id: ATN0, class: ATN0}
  pass: [{number: 4”-1000-FW-0160-ATN0-N}, {number: 4"-FW-1000-0160-ATN0, size: 110 mm}]
  fail:
    - {number: 6"-1000-FW-0160-ATN0}
    - {number: 4"-1000-PW-0160-ATN0}
    - {number: 4"-2000-FW-0160-ATN0}
    - {number: 4"-1000-FW-0160-CS1}
    - {number: 4"-FW-0160-ATN0}
    - {number: Main}
  missing: {}

document.line-list:
  given: {origin: TK-1, destination: P-1, area: 320, size: 4 in, class.material: hdpe, flow: 50 m3/h, stated.velocity: 2 m/s, operating_pressure: 3 bar, temperature: 20 °C, density: 1000 kg/m3, test_pressure: 9 bar, colour_code: green, pid: PID-1}
  pass: {}
  fail: [{pid: none}, {colour_code: none}]
  missing: [{origin: }, {density: , service: water}, {stated.velocity: }, {test_pressure: HOLD}]
  not-applicable: {project.stage: basic}

document.deliverables: {}
