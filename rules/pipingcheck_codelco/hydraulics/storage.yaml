storage.standard:
  es: |
    Un estanque se diseña con AWWA D100 o D103 para agua, NCC 20 para combustible y API 650 para líquidos de proceso.

    La NCC 20 sirve también para un líquido de proceso inflamable.
  comments:
    - en: ["{it} is specified to {value}; its service calls for {options}.", "Specify that standard."]
      es: ["{it} se especifica según {value}; su servicio pide {options}.", "Especificar esa norma."]
  given: {fluid.service: water}
  pass:
    - {standard: AWWA D103}
    - {standard: API 650, fluid.service: solution}
    - {standard: NCC 20, fluid.service: fuel}
  fail:
    - {standard: API 650}
    - {standard: API 650, fluid.service: fuel}
    - {fluid: , standard: API 650, line.origin: X}
  missing: {}
  not-applicable: {fluid.service: air}

storage.drain:
  es: |
    El drenaje de un estanque lo vacía del todo, es independiente de su rebalse y llega al drenaje de la planta.
  missing:
    - {}
    - {subject: project, line.origin: TK-1}
  not-applicable: {subject: project, line.origin: P-1}
