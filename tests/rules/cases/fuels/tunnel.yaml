given: {line.service: fuel, line.installation: tunnel}

tunnel.no-personnel:
  pass: {carries_people: no}
  fail: {carries_people: yes}
  missing: {}
  not-applicable: {line.service: water}

tunnel.batch-operation:
  given: {continuous_operation: no, left_empty: yes, carries_people: no}
  pass: {}
  fail: [{continuous_operation: yes}, {left_empty: no}, {people_during_transfer: yes}]
  missing: [{left_empty: }, {carries_people: }]
  not-applicable: {line.service: water}

tunnel.batch-storage:
  given: {batch_volume: 30 m3}
  pass: {tank_volume: 50 m3}
  fail: {tank_volume: 20 m3}
  limit: {tank_volume: 30000 L}
  missing: {}
  not-applicable: {line.service: water}

tunnel.buried:
  pass: {mounting: buried}
  fail: [{mounting: roof}, {mounting: wall}]
  missing: {}
  not-applicable: {line.service: water}

tunnel.exclusive-trench:
  pass: {shared_trench: no}
  fail: {shared_trench: yes}
  missing: {}
  not-applicable: {line.service: water}

tunnel.trench-design:
  not-applicable: {line.service: water}

tunnel.double-containment:
  given: {double_containment: yes, leak_detection: yes}
  pass: [{}, {leak_detection: , line.leak_detection: yes}]
  fail: [{double_containment: no}, {leak_detection: no, double_containment: }]
  missing: {leak_detection: }
  not-applicable: {line.service: water}

tunnel.schedule:
  given: {line.material: carbon-steel, line.size: 3 in}
  pass: [{line.schedule: 40}, {line.schedule: STD}, {line.schedule: 40, line.size: }]
  fail:
    - {line.schedule: 10}
    - {line.schedule: 80}
    - {line.material: hdpe}
    - {line.schedule: STD, line.size: 12 in}
  missing: [{}, {line.schedule: STD, line.size: }]
  not-applicable: {line.service: water}

tunnel.fittings:
  given: {line.joint: butt-weld, line.flange_class: 300}
  pass: [{}, {line.joint: threaded, certified_threads: yes}]
  fail: [{line.flange_class: 125}, {line.joint: threaded, certified_threads: no}]
  limit: {line.flange_class: 150}
  missing: [{line.joint: threaded}, {line.flange_class: }]
  not-applicable: {line.service: water}

tunnel.slope:
  pass: [{line.slope: 5 %}, {line.profile: "0 m: 10 m; 100 m: 8 m; 200 m: 5.9 m"}]
  fail: [{line.slope: 0.8 %}, {line.profile: "0 m: 10 m; 100 m: 8 m; 200 m: 5.898 m"}]
  limit: {line.slope: 1 %}
  missing: {}
  not-applicable: {line.service: water}

tunnel.transfer-stations:
  given: {slope: 8 %, line.slope: 2 %}
  pass: {transfer_stations: 3}
  fail: [{transfer_stations: 0}, {transfer_stations: 0, slope: 2.102 %}]
  limit: [{transfer_stations: 1}, {slope: 2.1 %, is: not-applicable}]
  missing: [{}, {transfer_stations: 0, slope: }]
  not-applicable: {slope: 2 %}

tunnel.vapour-pressure:
  given: {site.atmospheric_pressure: 70 kPa, line.vapour_pressure: 10 kPa, line.density: 850 kg/m3, line.viscosity: 3 cP, line.roughness: 0.05 mm, line.inner_diameter: 80 mm, line.flow: 5 m3/h, line.length: 100 m, line.slope: 5 %}
  pass: {line.operating_pressure: 0 kPa}
  fail: {line.operating_pressure: 0 kPa, line.flow: 100 m3/h}
  limit: {line.operating_pressure: -60 kPa, is: fail}
  missing: {}
  not-applicable: {line.service: water}

tunnel.fire-protection:
  not-applicable: {line.service: water}
