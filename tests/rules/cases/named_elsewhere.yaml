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
