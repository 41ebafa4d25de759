branch.block-valve:
  es: |
    Cada ramal tiene una válvula de corte cerca de su matriz, que resiste la presión de esta.

    La cláusula no dice cuán cerca; a más de 3 m, advierte. `class.pressure-break` evalúa la clase de la válvula. Basta
    la válvula propia de un drenaje, y un ramal a una válvula de alivio no la necesita. Tampoco la necesita un colector
    gravitacional. Una línea menor que sale de una matriz en un nodo también es un ramal.
  comments:
    - en: ["{it} leaves its header with no block valve.", "Add one next to the header."]
      es: ["{it} sale de su matriz sin válvula de corte.", "Agregar una junto a la matriz."]
    - for: "block valve's"
      en: ["The block valve of {it} is {value} from its header.", "Move it next to the header."]
      es: ["La válvula de corte de {it} queda a {value} de la matriz.", "Acercarla a la matriz."]
    - for: "rating of its"
      en: ["A first valve of {it} is rated for {value}, and the line that it shuts off takes {limit}.",
           "Specify that valve for that pressure."]
      es: ["Una primera válvula de {it} admite {value}, y la línea que aísla recibe {limit}.",
           "Especificar esa válvula para esa presión."]
  given: {header: M}
  pass:
    - {valves: [{duty: block, at: 1 m}]}
    - {role: drain, valves: [{duty: drain, at: 1 m}]}
  limit: {valves: [{duty: block, at: 3 m}]}
  fail:
    - {valves: [{duty: drain}]}
    - {other.operating_pressure: 3500 kPa, valves: [{duty: block, at: 1 m, rated_pressure: 1600 kPa}],
       second: operating_pressure rated_pressure}
    - {other.design_pressure: 4000 kPa, temperature: 20 °C, valves: [{duty: block, at: 1 m, pressure_class: 150}],
       second: design_pressure pressure_class}
    - {header: , takeoff: top, valves: [], second: takeoff}
    - {header: , origin: M, size: 2 in, other.size: 6 in, other.origin: , valves: [], second: origin size}
  warn: {valves: [{duty: block, at: 3.01 m}]}
  missing: [{}, {valves: [{duty: block}]}]
  not-applicable:
    - {header: }
    - {valves: [{type: relief}]}
    - {service: sewage, valves: []}
  manual: {header: , origin: Matriz existente, valves: []}

branch.orientation:
  es: |
    El arranque sale por arriba de la matriz en aire, vapor y lechada de cal, y en un flujo intermitente que pueda
    decantar o cristalizar. En otros líquidos debería salir por abajo.

    Un flujo es intermitente si sus condiciones dicen `occasional` o si se detiene. La pulpa decanta; una solución o un
    reactivo puede cristalizar, por lo que allí un arranque hacia abajo solo advierte. Con cualquier fluido, un drenaje
    o una pierna de condensado sale por abajo, y un venteo por arriba. Las cláusulas no nombran el gas, que solo
    advierte.
  comments:
    - en: ["{it} leaves its header at the {value}; it should leave at the {options}.", "Turn the take-off."]
      es: ["{it} sale de la matriz por la parte {value}; debe salir por la {options}.", "Reorientar el arranque."]
  given: {header: M, service: air}
  pass:
    - {takeoff: top}
    - {takeoff: bottom, service: water}
    - {takeoff: top, service: slurry, conditions: occasional}
    - {takeoff: bottom, role: drain}
    - {takeoff: bottom, service: steam, size: 1 in, valves: [{type: trap, size: 1 in}]}
    - {takeoff: top, service: water, size: 1 in, valves: [{type: air-valve, size: 1 in}]}
  fail:
    - {takeoff: bottom}
    - {takeoff: side, service: lime}
    - {takeoff: side, service: steam}
    - {service: air, header: , takeoff: bottom, second: takeoff}
    - {service: air, header: , origin: M, other.origin: , other.takeoff: , takeoff: bottom, second: takeoff}
  warn:
    - {takeoff: top, service: water}
    - {takeoff: side, role: drain}
    - {service: gas, takeoff: bottom}
    - {service: slurry, takeoff: side, conditions: }
  missing: {}
  not-applicable: {header: }

end.closure:
  es: |
    Un extremo muerto lleva tapa gorro; si es para drenaje o una extensión futura, flange ciego y válvula. El HDPE solo
    lleva flanges ciegos.
  comments:
    - for: "valve at"
      en: ["The blind end of {it} is said to have a valve, and the valve list shows none.", "Add it to the list."]
      es: ["El extremo ciego de {it} lleva válvula, y el listado no muestra ninguna.", "Agregarla al listado."]
    - en: ["The dead end of {it} is closed with a {value}.", "Close it with: {options}."]
      es: ["El extremo muerto de {it} se cierra con {value}.", "Cerrarlo con {options}."]
  given: {dead_end: permanent, material: carbon-steel}
  pass:
    - {end_closure: welded-cap}
    - {end_closure: blind-flange, material: hdpe}
    - {end_closure: blind-flange-and-valve, dead_end: drain}
  fail:
    - {end_closure: blind-flange}
    - {end_closure: welded-cap, material: hdpe}
    - {end_closure: blind-flange, dead_end: future}
    - {material: carbon-steel, dead_end: , end_closure: blind-flange}
  missing: {}
  not-applicable: {dead_end: }

end.dead-leg:
  es: |
    Las líneas de hidrocarburos y de fluidos corrosivos no tienen extremos muertos permanentes.

    Una tapa soldada lo hace permanente, cualquiera sea su nombre.
  comments:
    - en: ["{it} has a permanent dead end, and its fluid is corrosive or flammable.", "Remove the dead end."]
      es: ["{it} tiene un extremo muerto permanente y su fluido es corrosivo o inflamable.",
           "Eliminar el extremo muerto."]
  given: {service: fuel}
  pass: {dead_end: future}
  fail:
    - {dead_end: permanent}
    - {dead_end: permanent, service: acid}
    - {end_closure: welded-cap}
    - {end_closure: welded-cap, dead_end: future, second: end_closure}
  missing: {end_closure: blind-flange}
  not-applicable: {dead_end: permanent, service: water}
