given: {service: slurry, inner_diameter: 100 mm}

slurry.deposition-margin:
  es: |
    Con su caudal mínimo, la pulpa supera en 10 % o más su velocidad límite de depósito.

    6.1.2.2 lo exige en presión y 6.2.4.1.4 solo lo recomienda. Por eso una canaleta advierte bajo 1,1 veces la
    velocidad límite y no cumple bajo 1,0. También debe superar la velocidad de depósito del propio proyectista.
  comments:
    - en: ["The slurry in {it} runs at {value} and may settle; {bound}.", "Use a smaller size, or raise the flow."]
      es: ["La pulpa en {it} escurre a {value} y puede embancarse; {bound}.",
           "Reducir el diámetro o aumentar el caudal."]
  given: {solids_density: 2700 kg/m3, solids_by_weight: 40 %, d50: 85 um, flow: 4565 m3/h, inner_diameter: 719 mm}
  pass: {}
  # The tailings design's two rejected sizes.
  fail:
    - {inner_diameter: 770 mm}
    - {inner_diameter: 414 mm, flow: 1326 m3/h, solids_by_weight: 69 %, d50: 135 um}
    - {flow_min: 3800 m3/h}
    - {stated.deposition_velocity: 3.0 m/s}  # it runs at 3.12 m/s
    - {stated.velocity: 1.9 m/s, tested_deposition_velocity: 2 m/s, flow: , regime: free-surface}
    - {stated.velocity: 2.5 m/s}
    - {origin: M, other.origin: TK-1, other.flow_min: 3800 m3/h, second: origin flow_min}
  warn: {stated.velocity: 2.1 m/s, tested_deposition_velocity: 2 m/s, flow: , regime: free-surface}
  limit:
    - {stated.velocity: 2.2 m/s, tested_deposition_velocity: 2 m/s, flow: }
    - {stated.velocity: 2 m/s, tested_deposition_velocity: 2 m/s, flow: , regime: free-surface, is: warn}
  missing: {d50: }
  not-applicable: [{service: water}, {flow: NNF}]

slurry.velocity-max:
  es: |
    Con su caudal nominal, la pulpa no pasa de 4,0 m/s.

    El caudal de diseño hace de nominal; la cláusula tolera alzas eventuales.
  comments:
    - en: ["{it} runs at {value}; {bound}.", "Change its size, or justify the velocity."]
      es: ["La velocidad en {it} es de {value}; {bound}.", "Cambiar el diámetro o justificar la velocidad."]
  pass: {flow: 100 m3/h, flow_max: 130 m3/h}
  fail:
    - {flow: 120 m3/h}
    - {flow: 100 m3/h, stated.velocity: 4.5 m/s}
  limit: {stated.velocity: 4 m/s}
  missing: {}
  not-applicable: {service: water}

slurry.velocity-by-type:
  es: |
    La pulpa escurre dentro del rango que la tabla 8.2 da a su tipo.
  comments:
    - en: ["{it} runs at {value}; for its type of slurry {bound}.", "Change its size, or justify the velocity."]
      es: ["La velocidad en {it} es de {value}; para su tipo de pulpa {bound}.",
           "Cambiar el diámetro o justificar la velocidad."]
  given: {slurry_type: sands}
  pass: {flow: 85 m3/h}
  warn: {flow: 101 m3/h}
  limit:
    - {stated.velocity: 2 m/s}
    - {stated.velocity: 3.5 m/s}
    - {stated.velocity: 1.2 m/s, slurry_type: concentrate}
    - {stated.velocity: 2.5 m/s, slurry_type: concentrate}
    - {stated.velocity: 1.5 m/s, slurry_type: slimes}
    - {stated.velocity: 5 m/s, slurry_type: slimes}
    - {stated.velocity: 2 m/s, slurry_type: tailings}
    - {stated.velocity: 4 m/s, slurry_type: tailings}
    - {stated.velocity: 2 m/s, slurry_type: fine-ore}
    - {stated.velocity: 4 m/s, slurry_type: fine-ore}
    - {stated.velocity: 2.5 m/s, slurry_type: coarse-ore}
    - {stated.velocity: 3.5 m/s, slurry_type: coarse-ore}
    - {stated.velocity: 2 m/s, service: lime, is: warn, slurry_type: }
    - {stated.velocity: 4 m/s, service: lime, slurry_type: }
  missing: {}
  not-applicable: {slurry_type: }

slurry.velocity-plant:
  es: |
    Una pulpa sin tipo informado escurre en presión entre 1,5 y 2,1 m/s.

    La cláusula está redactada como obligación, pero la tabla 8.2 la contradice. Con `slurry_type` manda la tabla; sin
    él aplica este rango, como advertencia.
  comments:
    - en: ["{it} runs at {value}; {bound}.", "Change its size, or justify the velocity."]
      es: ["La velocidad en {it} es de {value}; {bound}.", "Cambiar el diámetro o justificar la velocidad."]
  pass: {flow: 50 m3/h}
  warn: {flow: 70 m3/h}
  limit: [{stated.velocity: 1.5 m/s}, {stated.velocity: 2.1 m/s}]
  missing: {}
  not-applicable: [{slurry_type: tailings}, {regime: free-surface}]

slurry.slope:
  es: |
    Las líneas de pulpa tienen entre 1 y 2 % de pendiente para poder drenar.

    En presión pueden drenar hacia cualquier lado, salvo una conducción gravitacional, que baja con el flujo; bajo 1 %
    no cumple y sobre 2 % advierte. Una canaleta advierte bajo 1 % y no tiene máximo.
  comments:
    - en: ["The slope of {it} is {value}; {bound}.", "Regrade it."]
      es: ["La pendiente de {it} es de {value}; {bound}.", "Corregir la pendiente."]
  pass: [{slope: -1.5 %}, {slope: 10 %, regime: free-surface}]
  fail: [{slope: 0.5 %}, {profile: "0 m: 10 m; 100 m: 7 m; 200 m: 7 m"}]
  warn: [{slope: 3 %}, {slope: 0.7 %, regime: free-surface}]
  limit: [{slope: 1 %}, {slope: 2 %}, {slope: 10 ‰, regime: free-surface}]
  missing: {}
  not-applicable: {service: lime}

slurry.lime-slope:
  es: |
    Las líneas de lechada de cal tienen 2 % de pendiente o más.
  comments:
    - en: ["The slope of {it} is {value}; {bound}.", "Regrade it."]
      es: ["La pendiente de {it} es de {value}; {bound}.", "Corregir la pendiente."]
  given: {service: lime}
  pass: {slope: 5 %}
  fail: [{slope: 1 %}, {slope: -3 %, regime: free-surface}]
  limit: {slope: 2 %}
  missing: {}
  not-applicable: {service: slurry}

slurry.bend-radius:
  es: |
    Las curvas tienen un radio de cinco diámetros. Bastan tres en espacios reducidos, salvo con cal.
  comments:
    - en: ["The bends of {it} have a radius of {value} diameters; {bound}.", "Use wider bends."]
      es: ["Las curvas de {it} tienen un radio de {value} diámetros; {bound}.", "Usar curvas más amplias."]
  given: {conditions: none}
  pass: {bend_radius: 10D}
  fail:
    - {bend_radius: 3}
    - {bend_radius: 3, conditions: tight-space, service: lime}
    - {bend_radius: 1.5, conditions: }
    - {fittings: {mitre-90: 1}}
  limit: [{bend_radius: 5}, {bend_radius: 3, conditions: tight-space}]
  missing: [{}, {bend_radius: 3, conditions: }]
  not-applicable: {bend_radius: 0}

slurry.obstructions:
  es: |
    La pulpa no encuentra placas orificio, válvulas de estrangulamiento, ni curvas o filtros permanentes en la succión
    de una bomba.

    Se aceptan válvulas pinch y de dardo, porque el criterio las prescribe para pulpa. 6.1.2.2 prohíbe las obstrucciones
    y 6.2.4.1.1 solo las desaconseja, por lo que es una advertencia.
  comments:
    - en: ["The slurry in {it} meets an obstruction: {what}.", "Remove it."]
      es: ["La pulpa en {it} encuentra una obstrucción: {what}.", "Eliminarla."]
  given: {valves: [{type: pinch, duty: control}]}
  pass: [{}, {role: suction, bend_radius: 0}, {orifices: [{type: choke-ring}]}]
  warn:
    - {orifices: [{type: plate}]}
    - {valves: [{type: ball, duty: control}]}
    - {role: suction, bend_radius: 5}
    - {bend_radius: 0, pumps: [{suction: [L], discharge: , strainer: permanent-y}], second: strainer suction}
  missing: {project.valve_list: partial}
  not-applicable: {service: water}

slurry.flushing:
  es: |
    La cañería de pulpa tiene conexiones de lavado de 25 mm (1 pulg) o más, y una en cada punto alto y en su bomba.

    Una conexión a menos de 10 m cuenta como ubicada allí. Antes de la ingeniería de detalles no se exige el
    perfil.
  comments:
    - en: ["{it} has no flushing connection.", "Add one of 1 in or more."]
      es: ["{it} no tiene conexión de lavado.", "Agregar una de 1 pulg o más."]
    - for: "flushing <"
      en: ["The flushing connection of {it} is too small or absent ({value}); {bound}.", "Provide one of that size."]
      es: ["La conexión de lavado de {it} es insuficiente o no existe ({value}); {bound}.",
           "Instalar una de ese diámetro."]
    - for: "connection by"
      en: ["{it} has no flushing connection at its pump.", "Add one there."]
      es: ["{it} no tiene conexión de lavado junto a su bomba.", "Agregar una en ese punto."]
    - for: "flushing connection at"
      en: ["{it} has a high point with no flushing connection.", "Add one there."]
      es: ["{it} tiene un punto alto sin conexión de lavado.", "Agregar una en ese punto."]
  given: {slope: 1 %}
  pass: {valves: [{duty: flushing, size: 2 in}]}
  fail: [{flushing: none}, {valves: []}, {valves: [{duty: flushing, size: 3/4 in}]}]
  limit: {flushing: 1 in}
  missing: {}
  not-applicable: {width: 1 m}

slurry.drain-containment:
  es: |
    Lo que drena una línea de pulpa llega a un pozo o piscina capaz de contenerlo.
  not-applicable: {service: water}

slurry.rheology:
  es: |
    La reología se ensaya: en relaves espesados desde la ingeniería básica, y en toda pulpa en la de detalles.

    Los ensayos entregan la viscosidad y, en relaves espesados, la tensión de fluencia.
  comments:
    - en: ["The rheology of {it} has not been tested.", "Test it, and provide the rheogram."]
      es: ["La reología de {it} no ha sido ensayada.", "Ensayarla y entregar el reograma."]
  given: {inner_diameter: , rheology: estimated, viscosity: 6 cP}
  pass: [{rheology: tested, thickened: no}, {rheology: tested, thickened: yes, yield_stress: 20 Pa}]
  fail:
    - {}
    - {project.stage: basic, thickened: yes}
    - {project.stage: basic, yield_stress: 20 Pa}
  missing:
    - {rheology: }
    - {rheology: tested, thickened: no, viscosity: }
    - {rheology: tested, thickened: yes}
    - {rheology: tested, thickened: yes, yield_stress_model: thomas, d50: 0.05 mm, solids_density: 2700 kg/m3, density: 1500 kg/m3}
  not-applicable: [{project.stage: basic, thickened: no}, {project.stage: conceptual, thickened: yes}]

slurry.laminar-settling:
  es: |
    Una pulpa de Bingham es turbulenta con su caudal mínimo, o su tensión de fluencia sostiene sus partículas más
    gruesas.
  comments:
    - en: ["{it} runs laminar (Reynolds {value}; {bound}), and its yield stress does not hold the coarse particles up.",
           "Use a smaller size, or show that they stay in suspension."]
      es: ["{it} opera en régimen laminar (Reynolds {value}; {bound}) y su tensión de fluencia no suspende los gruesos.",
           "Reducir el diámetro o demostrar que no sedimentan."]
  # He = 10 × 1700 × 0.1² / 0.05² = 68,000, so the transition is at Re 7,620, or 2.24 m/s.
  given: {yield_stress: 10 Pa, viscosity: 50 cP, density: 1700 kg/m3, solids_density: 2700 kg/m3, flow: 28 m3/h, d95: 10 mm}
  pass: [{flow: 80 m3/h, d95: }, {d95: 1 mm}]
  fail: [{}, {yield_stress: 5 Pa}]
  limit:
    - {d95: 6.116207951 mm}
    - {flow: 63.33201161 m3/h}
  missing: [{d95: }, {yield_stress: }]
  not-applicable: {yield_stress: 4.9 Pa}

slurry.restart-pressure:
  es: |
    La cañería y la bomba soportan la presión de partida de una pulpa de Bingham.

    La altura estática de la bomba se toma hasta la entrega; no se suma un punto alto intermedio, pues la línea detenida
    queda llena. La cañería recibe además la altura de lo que suba hasta su extremo, y su válvula de alivio no abre.
  comments:
    - en: ["{it} is designed for {value}, too little to restart the slurry; {bound}.", "Raise its design pressure."]
      es: ["{it} está diseñada para {value}, insuficiente para la partida de la pulpa; {bound}.",
           "Aumentar la presión de diseño."]
    - for: "relief"
      en: ["The relief valve of {it} opens at {value}, before the slurry restarts; {bound}.", "Raise its setting."]
      es: ["La válvula de alivio de {it} abre a {value}, antes de que parta la pulpa; {bound}.", "Subir su ajuste."]
    - for: "head at"
      en: ["The pump of {it} has {value} left to restart the slurry; {bound}.",
           "Choose a pump of more head, or flush the line at each stop."]
      es: ["A la bomba de {it} le quedan {value} para la partida de la pulpa; {bound}.",
           "Seleccionar una bomba de más altura o lavar la línea en cada detención."]
  # 4 × 10 Pa × 1000 m / 0.1 m = 400 kPa, or 20.4 m of this slurry.
  given: {yield_stress: 10 Pa, length: 1000 m, design_pressure: 1000 kPa, density: 2000 kg/m3}
  pass:
    - {}
    - {pumps: [{type: centrifugal, shutoff_head: 31 m, head_ratio: 1, suction_level: 0 m, delivery_elevation: 10 m}]}
  fail:
    - {design_pressure: 300 kPa}
    - {pumps: [{type: centrifugal, shutoff_head: 30 m, head_ratio: 1, suction_level: 0 m, delivery_elevation: 10 m}]}
    - {slope: -4 %, second: slope}  # 400 kPa, and 785 kPa of rise
  limit: {design_pressure: 400 kPa}
  missing: {length: }
  not-applicable: {yield_stress: 2 Pa}
