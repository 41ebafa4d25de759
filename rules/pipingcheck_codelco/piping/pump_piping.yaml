given: {line.service: water, line.density: 1000 kg/m3, line.size: 4 in, line.flow: 50 m3/h, type: centrifugal}

pump.relief:
  es: |
    Una bomba de desplazamiento tiene, antes de su primera válvula de corte, un alivio para todo su caudal que vuelve a
    la fuente.
  comments:
    - en: ["{it} is a displacement pump with no relief valve.", "Add one ahead of its first block valve."]
      es: ["{it} es de desplazamiento positivo y no tiene válvula de alivio.",
           "Agregar una antes de la primera válvula de corte."]
    - for: "returns_to"
      en: ["The relief valve of {it} does not return to the source.", "Lead it to the tank that feeds the pump."]
      es: ["La válvula de alivio de {it} no descarga a la fuente.", "Conducirla al estanque que alimenta la bomba."]
    - for: "capacity"
      en: ["The relief valve of {it} passes {value}; {bound}.", "Size it for the whole flow."]
      es: ["La válvula de alivio de {it} evacua {value}; {bound}.", "Dimensionarla para el caudal total."]
    - for: "relief valve's"
      en: ["The relief valve of {it} is {value} away, past the block valve.",
           "Move it to between the pump and that valve."]
      es: ["La válvula de alivio de {it} está a {value}, después de la válvula de corte.",
           "Trasladarla entre la bomba y esa válvula."]
  given: {type: positive-displacement, valves: [{type: relief, capacity: 50 m3/h, returns_to: source, at: 1 m}, {duty: block, at: 2 m}]}
  pass: {}
  fail:
    - {valves: []}
    - {valves: , has_relief_valve: no}
    - {valves: [{type: relief, capacity: 60 m3/h, returns_to: suction}]}
    - {valves: [{type: relief, capacity: 60 m3/h, returns_to: source, at: 3 m}, {duty: block, at: 2 m}]}
    - {rated_flow: 70 m3/h, second: rated_flow}
    - {type: , standards: API 674, valves: []}
  limit: {line.flow: 50 m3/h}
  missing: {valves: [{type: relief}]}
  not-applicable: {type: centrifugal}

pump.check-valve:
  es: |
    Una bomba centrífuga con manifold común, o con contrapresión permanente, tiene una válvula de retención antes de la
    de corte.

    Si tiene retención, va primero. Una bomba que no figura en los listados se revisa por las válvulas de su línea.
  comments:
    - en: ["{it} has no check valve on its discharge, and may run backwards.", "Add one ahead of its block valve."]
      es: ["{it} no tiene válvula de retención en la descarga y puede girar en reversa.",
           "Agregar una antes de la válvula de corte."]
    - for: "check valve's"
      en: ["The check valve of {it} is {value} away, past the block valve.",
           "Move it to between the pump and that valve."]
      es: ["La válvula de retención de {it} está a {value}, después de la válvula de corte.",
           "Trasladarla entre la bomba y esa válvula."]
  given: {suction_level: 10 m, delivery_elevation: 0 m, standby: 0, valves: []}
  pass:
    - {standby: 1, valves: [{type: check}]}
    - {standby: 1, valves: [{type: check, at: 1 m}, {duty: block, at: 2 m}]}
    - {standby: 1, valves: [{type: check, duty: block}]}
  fail:
    - {standby: 1}
    - {running: 2}
    - {delivery_elevation: 20 m}
    - {standby: 1, valves: [{type: check, at: 3 m}, {duty: block, at: 2 m}]}
    - {standby: , delivery_elevation: , valves: [{type: check, at: 3 m}, {duty: block, at: 2 m}]}
  limit: {delivery_elevation: 10 m, is: not-applicable}
  missing: {standby: 1, project.valve_list: partial}
  not-applicable: [{}, {standby: 1, line.service: slurry}]
  manual: {standby: 1, line.fittings: {check: 1}}

pump.reducer:
  es: |
    La reducción de la succión es excéntrica: plana arriba con líquido limpio y plana abajo con pulpa.
  comments:
    - en: ["The suction reducer of {it} is {value}; it must be {options}.", "Change the reducer."]
      es: ["La reducción en la succión de {it} es {value}; debe ser {options}.", "Cambiar la reducción."]
  pass: [{reducer: eccentric-flat-top}, {reducer: eccentric-flat-bottom, line.service: slurry}]
  fail: [{reducer: concentric}, {reducer: eccentric-flat-top, line.service: slurry}]
  missing:
    - {}
    - {reducer: none, inlet_size: 3 in}
  not-applicable: {reducer: none}

pump.gauge:
  es: |
    La descarga tiene toma de manómetro antes de su primera válvula, o una en el manifold común.

pump.strainer:
  es: |
    La succión tiene filtro para la puesta en marcha; hasta 2 pulg, uno permanente tipo Y.

    No se pide en pulpas, que 6.1.2.2 quiere libres de obstrucciones. Tampoco a una bomba vertical sin línea de succión.
  comments:
    - en: ["The suction of {it} lacks the strainer that its size calls for.",
           "Add a start-up strainer or, up to 2 in, a permanent Y."]
      es: ["La succión de {it} no tiene el filtro que corresponde a su diámetro.",
           "Agregar un filtro de puesta en marcha o, hasta 2 pulg, uno permanente tipo Y."]
  pass: [{strainer: temporary}, {strainer: permanent-y, line.size: }]
  fail: [{strainer: none}, {strainer: temporary, line.size: 1 in}]
  limit: {line.size: 2 in, strainer: temporary, is: fail}
  missing: {}
  not-applicable:
    - {line.service: slurry}
    - {type: vertical, suction: , strainer: none}

pump.straight-run:
  es: |
    Una succión de pulpa con curvas tiene cinco diámetros nominales rectos antes de la bomba.
  comments:
    - en: ["{it} has {value} of straight pipe before its inlet; {bound}.", "Move the last bend away."]
      es: ["{it} tiene {value} de tramo recto en la succión; {bound}.", "Alejar la última curva."]
  given: {line.service: slurry, line.bend_radius: 5}
  pass: [{straight_run: 1 m}, {straight_run: 750 mm, line.size: DN150}]
  fail:
    - {straight_run: 0.3 m}
    - {straight_run: 1 m, other.length: 0.4 m, second: length}
  limit: {straight_run: 508 mm}
  missing: {}
  not-applicable: {line.bend_radius: 0}

pump.piping-layout:
  es: |
    Las boquillas reciben poca carga, las válvulas de corte quedan cerca, y las succiones siguen al Hydraulic Institute
    y drenan hacia la bomba.

    Un punto alto en el trazado de una succión no cumple. El resto pasa a revisión de una persona.

pump.slurry-standby-layout:
  es: |
    Las bombas de pulpa en operación y de reserva se unen en Y, con válvulas de corte cercanas, lavado y drenaje.
  given: {line.service: slurry, standby: 1}
  not-applicable: {standby: 0}
  fail:
    - {declarations: [{rule: pump.slurry-standby-layout, evidence: none}]}
    - {line.flushing: none}
    - {project.valve_list: complete}

pump.auxiliaries:
  es: |
    El agua de enfriamiento en circuito cerrado de una prensaestopa tiene indicador visual de caudal, y una bomba de
    condensado ventea a su condensador.
  manual: {}
