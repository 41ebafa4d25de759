document.duplicate:
  given: {id: 6"-320-PW-001-CS1, origin: TK-1, destination: TK-2}
  pass: [{other.id: 4"-320-PW-002-CS1}, {other.id: 4"-320-PW-001-CS1}]
  fail: {other.id: 4"-320-PW-001-CS1, other.origin: TK-3, other.destination: TK-4}
  missing: {other.id: 4"-320-PW-001-CS1, other.origin: , other.destination: }

document.cross-reference:
  pass: {origin: TK-1, destination: M, other.origin: L, other.destination: TK-2}
  fail:
    - {origin: L}
    - {subject: valves, class: D, line.class: C, classes: [{id: C}, {id: D}]}

document.consistency:
  pass: [{id: 6"-320-PW-001-CS1, size: 6 in}, {subject: pumps, rated_flow: 100 m3/h, line.flow: 100 m3/h}]
  fail:
    - {id: 6"-320-PW-001-CS1, size: 8 in}
    - {subject: pumps, rated_flow: 160 m3/h, line.flow: 100 m3/h}
    - {subject: valves, size: 8 in, line.size: 6 in}
  limit: {rated_flow: 110 m3/h, subject: pumps, line.flow: 100 m3/h}
  missing: {subject: pumps, rated_flow: 100 m3/h}
  not-applicable: {}
