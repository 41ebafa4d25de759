given: {service: water, size: 4 in, installation: rack}

insulation.personnel:
  es: |
    La cañería a 60 °C o más que se puede tocar lleva 25 mm de aislación; 40 mm sobre 150 °C y 1 pulg.

    Se puede tocar si está a la vez a menos de 2100 mm sobre un piso y a menos de 600 mm de un pasillo. Se exceptúan las
    líneas de uso eventual. Los espesores son una guía: la cañería sin aislar no cumple, y una aislación más delgada da
    una advertencia. Una válvula que se opera desde el piso bajo esa altura la deja al alcance. La descarga de una
    válvula de alivio es de uso eventual.
  comments:
    - en: ["{it} is hot enough to burn, within reach, with {value} of insulation; {bound}.", "Insulate it."]
      es: ["{it} puede quemar, está al alcance y tiene {value} de aislación; {bound}.", "Aislarla."]
  given: {temperature: 90 °C, walkway_height: 1 m, walkway_distance: 0 m, insulation: none}
  pass: {insulation: 40 mm}
  fail:
    - {}
    - {walkway_height: , valves: [{height: 1.2 m, access: floor}]}
    - {installation: , insulation: none}
  warn: [{insulation: 20 mm}, {temperature: 250 °C, insulation: 25 mm}]
  limit:
    - {insulation: 25 mm, temperature: 150 °C}
    - {insulation: 40 mm, temperature: 151 °C}
    - {insulation: 25 mm, temperature: 200 °C, size: 1 in}
    - {temperature: 60 °C, is: fail}
    - {temperature: 200 °C, insulation: 40 mm}
    - {walkway_height: 2100 mm, is: not-applicable}
    - {walkway_distance: 600 mm, is: not-applicable}
  manual: {temperature: 250 °C, insulation: 60 mm}
  missing: [{insulation: }, {walkway_height: }]
  not-applicable:
    - {temperature: 40 °C}
    - {conditions: occasional}
    - {origin: PSV-101}
    - {origin: V1, other.size: 6 in, valves: [{id: V1, line: M, type: relief}]}

insulation.freezing:
  es: |
    Una línea exterior de líquido cuya superficie puede bajar de 2 °C va aislada.
  comments:
    - en: ["{it} can freeze, and is not insulated.", "Insulate it."]
      es: ["{it} puede congelarse y no tiene aislación.", "Aislarla."]
  given: {exposure: outdoors, site.ambient_min: -5 °C}
  pass: {insulation: 25 mm}
  fail:
    - {insulation: none}
    - {insulation: none, site.ambient_min: , temperature: 1 °C}
    - {insulation: none, installation: buried, racks: [{}]}
  limit: {site.ambient_min: 2 °C, insulation: none, is: not-applicable}
  missing: {}
  not-applicable: [{exposure: indoors}, {installation: buried}, {lowest_surface_temperature: 8 °C}]

insulation.condensation:
  es: |
    Una línea de agua en un área templada y húmeda va aislada para que no condense.

    No condensa la cañería enterrada, ni el agua a más de 32 °C, donde termina la fila anticondensación de la tabla.
  comments:
    - en: ["{it} will sweat, and is not insulated.", "Insulate it."]
      es: ["{it} condensa en su superficie y no tiene aislación.", "Aislarla."]
  given: {conditions: humid}
  pass: {insulation: 25 mm}
  fail: {insulation: none}
  missing: {}
  not-applicable:
    - {conditions: none}
    - {conditions: humid, temperature: 60 °C}
    - {conditions: humid, installation: buried}
  limit: {temperature: 32 °C, conditions: humid, insulation: none, is: fail}

insulation.thickness:
  es: |
    La aislación que conserva calor o evita condensación tiene el espesor de la tabla, y 13 mm más si va enterrada.
  comments:
    - en: ["{it} has {value} of insulation; for its temperature {bound}.", "Thicken it."]
      es: ["{it} tiene {value} de aislación; para su temperatura {bound}.", "Aumentar el espesor."]
  given: {insulation_purpose: heat-conservation, temperature: 85 °C}
  pass: [{insulation: 30 mm}, {insulation: 40 mm, installation: }, {insulation: 25 mm, temperature: 100.5 °C}]
  warn: [{insulation: 20 mm}, {insulation: 20 mm, installation: }]
  limit: [{insulation: 25 mm}, {insulation: 38 mm, installation: buried}]
  manual: [{insulation: 90 mm, temperature: 320 °C}, {insulation: 30 mm, temperature: 120.5 °C}]
  missing: [{}, {insulation: 30 mm, installation: }, {insulation: 20 mm, insulation_purpose: }]
  not-applicable: [{insulation_purpose: personnel}, {insulation_purpose: , insulation: none}]

insulation.components:
  es: |
    En una línea aislada, las válvulas se aíslan sobre 100 °C; los flanges, uniones, trampas y filtros, sobre 200 °C.

    Se supone que solo tienen trampas las líneas de vapor y las que tienen una en el listado de válvulas, y
    uniones las roscadas o de enchufe soldado. Con un listado completo, solo el vapor y una succión tienen filtros.
  comments:
    - en: ["The insulation of {it} does not cover its {options}.", "Insulate them."]
      es: ["La aislación de {it} no cubre sus {options}.", "Extender la aislación."]
  given: {insulation: 50 mm, temperature: 150 °C}
  pass:
    - {insulated_parts: valves}
    - {insulated_parts: "valves, flanges, unions, traps, strainers", temperature: 250 °C}
    - {insulated_parts: "valves, unions, strainers", temperature: 250 °C, gasket: none, joint: butt-weld}
  fail: [{insulated_parts: none}, {insulated_parts: "valves, flanges, unions, traps", temperature: 250 °C}]
  limit:
    - {temperature: 100 °C, insulated_parts: none, is: not-applicable}
    - {temperature: 200 °C, insulated_parts: valves}
  missing: {}
  not-applicable:
    - {insulation: none}
    - {insulated_parts: none, valves: []}

insulation.jacket:
  es: |
    En ambiente corrosivo, como el de una nave de electroobtención, y en patios de estanques, la aislación lleva chaqueta
    de acero inoxidable.
  comments:
    - en: ["{it} is in corrosive air, and its jacket is not stainless.", "Specify a stainless jacket."]
      es: ["{it} está en ambiente corrosivo y su chaqueta no es de acero inoxidable.",
           "Especificar chaqueta de acero inoxidable."]
  given: {insulation: 50 mm, conditions: corrosive}
  pass: {jacket: stainless-steel}
  fail: [{jacket: aluminium}, {jacket: none, conditions: tank-farm}]
  missing: {}
  not-applicable: {conditions: none}

insulation.expansion-joints:
  es: |
    Sobre 370 °C, la aislación de los tramos rectos tiene una junta de dilatación cada 6,5 m.
  comments:
    - en: ["The insulation of {it} has a movement joint every {value}; {bound}.", "Add joints."]
      es: ["La aislación de {it} tiene juntas de dilatación cada {value}; {bound}.", "Agregar juntas."]
  given: {insulation: 90 mm, temperature: 400 °C}
  pass:
    - {insulation_joint_spacing: 6 m}
    - {insulation_joint_spacing: none, length: , route: [[0 m, 0 m, 0 m], [4 m, 0 m, 0 m], [4 m, 4 m, 0 m]]}
  fail: {insulation_joint_spacing: 9 m}
  limit: [{insulation_joint_spacing: 6.5 m}, {temperature: 370 °C, is: not-applicable}]
  missing: {}
  not-applicable: {temperature: 200 °C}

insulation.details:
  es: |
    Los materiales, traslapos, sellos, zunchos, collares y holguras para pernos de la aislación siguen la cláusula.
  given: {insulation: 25 mm}
  not-applicable: {insulation: none}

tracing.count:
  es: |
    La cañería traceada con vapor lleva una traza hasta 4 pulg y dos desde 6, de acero al carbono o cobre.
  comments:
    - en: ["{it} has too few tracers ({value}); {bound}.", "Add one."]
      es: ["{it} tiene pocas trazas de vapor ({value}); {bound}.", "Agregar una."]
    - for: "tracer_material"
      en: ["The tracers of {it} are {value}.", "Specify {options}."]
      es: ["Las trazas de {it} son de {value}.", "Especificar {options}."]
  given: {tracers: 1, tracer_material: copper}
  pass: [{}, {tracers: 2, size: 5 in}]
  fail: [{size: 6 in}, {tracer_material: stainless-steel}]
  limit: {tracers: 2, size: 6 in}
  manual: {size: 5 in}
  missing: [{tracer_material: }, {tracers: }]
  not-applicable: [{tracers: , tracer_material: }, {tracers: 0}]

tracing.layout:
  es: |
    Cada traza es continua desde la matriz hasta su propia trampa, con pocas piezas, y no va soldada a la cañería. Se
    evaluó el vapor frente al traceado eléctrico.
  given: {tracers: 1}
  not-applicable: {tracers: 0}
