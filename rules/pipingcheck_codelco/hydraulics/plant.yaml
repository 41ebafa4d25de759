plant.flow-balance:
  es: |
    Los caudales de diseño que salen de un nodo superan a lo más en 5 % a los que llegan, y el de cada ramal al de su
    matriz, y el de cada línea al de las que la preceden.

    Sus ramales pueden no operar a la vez, por lo que solo es una advertencia.
  comments:
    - for: "flow"
      en: ["{it} takes {value}, more than is brought to it; {bound}.", "Correct the flows."]
      es: ["{it} toma {value}, más de lo que le llega; {bound}.", "Corregir los caudales."]
    - en: ["{value} leave {it}; {bound}.", "Correct the flows, or say which branches do not run together."]
      es: ["De {it} salen {value}; {bound}.", "Corregir los caudales o indicar qué ramales no operan a la vez."]
  given: {line.flow: 100 m3/h, line.destination: X, other.origin: X, other.destination: TK-1}
  pass: {other.flow: 90 m3/h}
  warn: [{other.flow: 120 m3/h}, {other.flow: 90 m3/h, demand: 20 m3/h}]
  limit: {other.flow: 105 m3/h}
  missing: {other.flow: }
  not-applicable: {other.origin: TK-2}

plant.fluid-change:
  es: |
    Una línea tiene el servicio de las que continúa, de la succión de su bomba y del estanque de ácido o combustible del
    que sale. Un ramal de agua potable, el de su matriz.

    Donde líneas de varios servicios llegan a un nodo, pueden mezclarse.
  comments:
    - en: ["{it} carries {value}, and the line that feeds it carries {options}.",
           "Correct the fluid or the connection."]
      es: ["{it} conduce {value} y la línea que la alimenta conduce {options}.", "Corregir el fluido o la conexión."]
  given: {service: water, origin: M, other.origin: TK-1}
  pass: {}
  warn: {other.service: acid}
  missing: {other.service: }
  not-applicable: {origin: TK-1, other.service: acid}

plant.pressure-break:
  es: |
    La presión de diseño baja de una línea a la siguiente solo tras una válvula o un orificio, o por la altura ganada.

    Una válvula con progresiva cuenta hasta a 10 m del quiebre, valor nuestro; la de una matriz no cuenta para su ramal.
    Donde se calcula el sistema de una bomba, `pressure.design-minimum` evalúa las presiones mismas.
  comments:
    - en: ["The design pressure drops to {value} at {it}, with no valve between; {bound}.",
           "Raise it, or show what protects the line."]
      es: ["La presión de diseño baja a {value} en {it}, sin una válvula de por medio; {bound}.",
           "Aumentarla o indicar qué protege la línea."]
  given: {design_pressure: 1000 kPa, service: water, origin: M, other.origin: TK-1, other.design_pressure: 2000 kPa,
          project.valve_list: complete}
  pass: {valves: [{duty: control}]}
  warn: {valves: [{duty: vent}]}
  limit: {design_pressure: 1019 kPa, density: 1000 kg/m3, length: 200 m, start_elevation: 100 m, end_elevation: 100 m,
          other.start_elevation: 0 m, valves: [{duty: vent}], is: warn, other.design_pressure: 2000.5 kPa}
  missing: {project.valve_list: partial}
  not-applicable: {other.design_pressure: 1000 kPa}
