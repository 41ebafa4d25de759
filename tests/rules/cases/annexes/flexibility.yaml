given: {service: water, size: 8 in, temperature: 20 °C, conditions: none, site.ambient_min: 0 °C, site.ambient_max: 30 °C}

flexibility.analysis:
  given: {flexibility_report: none}
  pass: {size: 24 in, flexibility_report: MC-40}
  fail:
    - {size: 24 in}
    - {service: fuel}
    - {role: pipeline}
    - {conditions: solvent-extraction}
    - {conditions: ponds}
    - {service: solution, regime: free-surface}
  limit: [{size: 20 in, is: not-applicable}, {temperature: 45 °C, is: not-applicable}]
  missing: {size: 24 in, flexibility_report: }
  not-applicable: {}

flexibility.report:
  given: {flexibility_report: MC-40}
  not-applicable: {flexibility_report: }

flexibility.plastic:
  given: {material: pvc}
  not-applicable: {material: carbon-steel}

flexibility.pump-joints:
  given: {line.service: organic, service: , size: , temperature: , conditions: }
  not-applicable: {line.service: water, line.conditions: none}

flexibility.nozzles:
  given: {flexibility_report: MC-1}
  not-applicable: {flexibility_report: none}
