given: {service: water, size: 8 in, temperature: 20 °C, conditions: none, site.ambient_min: 0 °C, site.ambient_max: 30 °C}

flexibility.analysis:
  es: |
    Hay análisis de flexibilidad para cañería sobre 20 pulg, gradiente térmico sobre 30 °C, pipelines, combustible,
    líneas de proceso de extracción por solventes, piscinas y líneas gravitacionales de solución.

    El gradiente se mide desde la temperatura ambiente media del sitio. En extracción por solventes se exceptúa una
    línea gravitacional de menos de 1 m. La que no lo tiene, y se diseña para 60 °C más de los que opera, la revisa
    una persona, igual que a una caliente de menos de 3 m.
  comments:
    - en: ["No flexibility analysis is on record for {it}, which needs one.", "Provide it."]
      es: ["{it} requiere análisis de flexibilidad y no lo tiene.", "Entregarlo."]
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
  manual: {design_temperature: 120 °C}
  missing: [{size: 24 in, flexibility_report: }, {design_temperature: HOLD}]
  not-applicable: {}

flexibility.report:
  es: |
    El análisis incluye los estados de carga del anexo, con 0,345 g lateral y factor de viento 1,15 en ácido, e informa
    lo que este enumera.
  given: {flexibility_report: MC-40}
  not-applicable: {flexibility_report: }

flexibility.plastic:
  es: |
    Los soportes y el trazado de la cañería plástica permiten su dilatación térmica.
  given: {material: pvc}
  not-applicable: {material: carbon-steel}
  missing: {material: frp}

flexibility.pump-joints:
  es: |
    Las bombas de proceso en patios de estanques y las de orgánico cargado llevan juntas de expansión.
  given: {line.service: organic, service: , size: , temperature: , conditions: }
  not-applicable: {line.service: water, line.conditions: none}

flexibility.nozzles:
  es: |
    Los anclajes junto a las boquillas evitan cargar los equipos. Una junta de expansión se usa solo tras un cálculo sin
    ella, y tiene su hoja de datos.
  given: {flexibility_report: MC-1}
  not-applicable: {flexibility_report: none}
