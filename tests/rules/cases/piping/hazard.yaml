route.hazardous-trench:
  given: {service: acid, installation: trench, liner: 2 mm, leak_detection: yes, double_containment: no}
  pass: [{}, {installation: grade, double_containment: yes}]
  fail: [{installation: grade}, {leak_detection: no}, {liner: none}]
  limit: {liner: 1.5 mm}
  missing: {liner: }
  not-applicable: [{service: water}, {installation: rack}]

route.reactive-areas:
  given: {service: acid}
  not-applicable: {service: water}

hazard.containment:
  given: {service: solution, installation: buried, double_containment: yes, leak_detection: yes, conditions: none}
  pass: {}
  fail:
    - {double_containment: no}
    - {leak_detection: no, installation: rack, crossings: [{kind: hazardous-area}]}
    - {leak_detection: no, installation: rack, conditions: traffic}
  missing: {leak_detection: }
  not-applicable: [{installation: rack}, {service: water}]

hazard.self-draining:
  given: {service: acid}
  pass: {slope: -1 %}
  fail: [{slope: 0 %}, {profile: "0 m: 9 m; 100 m: 0 m; 200 m: 9 m"}]
  limit: {slope: 0.1 %}
  missing: {}
  not-applicable: {service: water}

acid.spool-length:
  given: {service: acid, material: carbon-steel}
  pass: {spool_length: 6 m}
  fail: {spool_length: 18 m}
  limit: {spool_length: 12 m}
  missing: {}
  not-applicable: {material: stainless-steel}

acid.containment:
  given: {service: acid}
  not-applicable: {service: water}

hazard.instrument-drain:
  given: {type: instrument, line.service: acid}
  not-applicable: {line.service: water}

hazard.test-connections:
  given: {service: acid}
  not-applicable: {service: water}

hazard.spill-channel:
  given: {service: solution}
  not-applicable: {service: water}
