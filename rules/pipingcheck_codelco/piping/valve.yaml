given: {line.service: water, line.size: 4 in, size: 4 in, duty: block, type: gate}

valve.application:
  es: |
    El agua se corta con bola hasta 2 pulg y con mariposa desde 3. Los fluidos limpios se regulan con globo hasta 4 pulg
    y con mariposa desde 6. La válvula de ángulo es para incendio.

    La cláusula también deja regular líneas pequeñas con válvula de bola. Una aducción admite bolas de cualquier diámetro,
    y no conos.
  comments:
    - en: ["{it} is a {type} valve of {size}, which does not suit its service.",
           "Use a type that the clause gives for that service and size."]
      es: ["{it} es de tipo {type} y de {size}, lo que no corresponde a su servicio.",
           "Usar el tipo que la cláusula indica para ese servicio y diámetro."]
  pass:
    - {type: butterfly}
    - {type: angle, line.service: fire-water}
    - {type: globe, duty: control}
    - {type: butterfly, duty: control, size: 6 in}
  warn:
    - {type: ball}
    - {type: angle}
    - {type: butterfly, duty: control}
    - {type: globe, duty: control, size: 6 in}
  limit: [{size: 2 in, type: ball}, {size: 3 in, type: butterfly}]
  manual: {type: globe, duty: control, size: 5 in}
  missing: {type: ball, size: }
  not-applicable: [{}, {type: pinch, duty: control, line.service: slurry}]

valve.acid-type:
  es: |
    El ácido sulfúrico lleva válvulas de compuerta, y nunca de globo, cono o mariposa. Cualquier otro tipo necesita la
    aprobación del mandante.
  comments:
    - en: ["{it} is a {value} valve on sulphuric acid, which is forbidden.", "Replace it with a gate valve."]
      es: ["{it} es de tipo {value} y va en ácido sulfúrico, lo que está prohibido.",
           "Reemplazarla por una válvula de compuerta."]
  given: {line.service: acid}
  pass: {}
  fail: [{type: globe}, {type: plug}, {type: butterfly}]
  manual: {type: ball}
  missing: {type: }
  not-applicable: {line.service: water}

valve.slurry-type:
  es: |
    Las líneas de pulpa no llevan válvulas de compuerta, de globo ni de retención. Una de diafragma para corte es de
    paso libre.
  comments:
    - for: "full_port"
      en: ["{it} is a diaphragm valve on slurry, and is not straight-way.", "Specify a straight-way one."]
      es: ["{it} es de diafragma, va en pulpa y no es de paso libre.", "Especificar una de paso libre."]
    - en: ["{it} is a {value} valve on slurry, where it will wear or plug.", "Use a knife, pinch or plug valve."]
      es: ["{it} es de tipo {value} y va en pulpa, donde se desgasta o se obstruye.",
           "Usar una válvula de cuchillo, pinch o cono."]
    - for: "valve among"
      en: ["{it} carries slurry, and counts a {value} valve among its fittings.", "Use a knife, pinch or plug valve."]
      es: ["{it} lleva pulpa y cuenta entre sus singularidades una válvula de tipo {value}.",
           "Usar una válvula de cuchillo, pinch o cono."]
    - for: "type = check"
      en: ["{it} is a check valve, and none is allowed on slurry.",
           "Remove it, and show how backflow is stopped with shut-off valves."]
      es: ["{it} es de retención, y en pulpa no se admite ninguna.",
           "Eliminarla e indicar cómo se evita el retorno con válvulas de corte."]
  given: {line.service: slurry}
  pass: {type: knife-gate}
  fail:
    - {}
    - {type: globe}
    - {type: check, line.service: lime}
    - {type: ball, duty: check, second: duty}
    - {type: diaphragm, full_port: no}
  missing: {type: }
  not-applicable: {line.service: water}
  manual: {type: gate, duty: flushing}

valve.slurry-throttling:
  es: |
    La pulpa con más de 20 % de sólidos se regula con válvulas pinch, también en un bypass, y las de cono en pulpa son
    de paso total.

    El anexo 5 agrega válvulas de dardo para celdas y cajones.
  comments:
    - en: ["{it} is a {value} valve; its duty calls for {options}.", "Change its type."]
      es: ["{it} es de tipo {value}; su función pide {options}.", "Cambiar el tipo de válvula."]
    - for: "full_port"
      en: ["{it} is a plug valve on slurry, and is not full port.", "Specify full port."]
      es: ["{it} es de cono, va en pulpa y no es de paso total.", "Especificar paso total."]
  given: {line.service: slurry, line.solids_by_weight: 40 %}
  pass: [{type: pinch, duty: control}, {type: dart, duty: control}, {type: plug, full_port: yes}]
  fail:
    - {type: ball, duty: control}
    - {type: plug, full_port: no}
    - {second: solids_density, type: ball, duty: control, line.solids_by_weight: 15 %, line.density: 1500 kg/m3,
       line.solids_density: 2700 kg/m3}
  limit: {line.solids_by_weight: 20 %, type: ball, duty: control, is: not-applicable}
  manual: {type: diaphragm, duty: control}
  missing: [{type: plug}, {type: ball, duty: control, line.solids_by_weight: }]
  not-applicable: {type: knife-gate}

valve.pinch-suction:
  es: |
    La succión de una bomba de pulpa no lleva válvula pinch.
  comments:
    - en: ["{it} is a pinch valve on a slurry pump's suction.", "Use a knife valve."]
      es: ["{it} es de tipo pinch y va en la succión de una bomba de pulpa.", "Usar una válvula de cuchillo."]
  given: {line.service: slurry, line.role: suction}
  pass: {type: knife-gate}
  fail:
    - {type: pinch}
    - {type: pinch, line: M, line.role: equipment-connection, pumps: [{}]}
    - {type: pinch, line.role: , line.destination: P-101, second: destination}
  missing: {type: }
  not-applicable: {line.role: general}

valve.tight-shutoff:
  es: |
    Las válvulas que cortan gas, combustible o aire comprimido son herméticas.
  given: {line.service: fuel}
  missing: {duty: tank-drain}
  not-applicable: [{line.service: water}, {duty: control}, {duty: drain, type: trap}]

valve.gear-operator:
  es: |
    Una válvula manual lleva reductor: bola y cono desde 4 pulg, mariposa desde 6, compuerta desde 12 (10 en clase 300)
    y globo clase 300 desde 8.

    Cada fila vale también para las clases superiores.
  comments:
    - en: ["{it}, of {size}, is worked by {value}; at that size it takes a gear.", "Specify a gear operator."]
      es: ["{it}, de {size}, se opera con {value}; en ese diámetro lleva reductor.",
           "Especificar accionamiento con reductor."]
  given: {operator: handwheel, pressure_class: 150}
  pass: {type: ball, operator: gear}
  warn: [{type: ball, pressure_class: }, {type: butterfly, size: 8 in, pressure_class: 300}]
  limit:
    - {size: 4 in, type: ball, is: warn}
    - {size: 4 in, type: plug, is: warn}
    - {size: 6 in, type: butterfly, is: warn}
    - {size: 12 in, is: warn}
    - {size: 10 in, pressure_class: 300, is: warn}
    - {size: 8 in, type: globe, pressure_class: 300, is: warn}
  missing: [{type: ball, operator: }, {size: 10 in, pressure_class: }]
  not-applicable: [{}, {type: ball, operator: pneumatic}, {type: globe, size: 12 in}]

valve.pump-size:
  es: |
    La válvula de succión no es menor que la boquilla de la bomba, ni la de descarga menor que su línea.

    También cuenta la bomba que solo nombra el extremo de una línea; su boquilla se supone no mayor que su succión.
  comments:
    - en: ["{it} is {value}; for its line {bound}.", "Use a larger valve."]
      es: ["{it} es de {value}; para su línea {bound}.", "Aumentar su diámetro."]
  given: {pumps: [{inlet_size: 3 in}]}
  pass:
    - {size: 6 in}
    - {pumps: [], line.destination: P-101}
  fail:
    - {size: 3 in}
    - {size: 2 in, line: M}
    - {pumps: [], line.origin: P-101, type: check, duty: , size: 3 in}
  limit: [{size: 4 in}, {size: 3 in, line: M}]
  missing: {size: }
  not-applicable: [{pumps: []}, {duty: drain}]
  manual: {pumps: [], line.destination: P-101, size: 3 in}

valve.line-size:
  es: |
    Una válvula de corte tiene el diámetro de su línea, salvo que un cálculo justifique otro.
  comments:
    - en: ["{it} is {value}, and its line is {options}.", "Match the line's size, or justify it by calculation."]
      es: ["{it} es de {value} y su línea, de {options}.",
           "Igualar el diámetro de la línea o justificarlo con un cálculo."]
  pass: [{}, {size: 3 in, sizing_report: MC-12}, {size: 50 mm, line.size: 50 mm, line.material: hdpe}]
  fail: [{size: 3 in}, {size: 6 in, sizing_report: none}]
  missing: [{size: }, {line.size: }]
  not-applicable: {duty: control}
  manual: {size: 3 in, valves: [{duty: control, size: 3 in}]}

valve.rating:
  es: |
    Una válvula es de la clase de su línea o superior, y resiste sus presiones de diseño y de trabajo y el golpe de
    ariete.
  comments:
    - en: ["{it} holds {value}; {bound}.", "Specify a higher rating."]
      es: ["{it} resiste {value}; {bound}.", "Especificar una clase superior."]
    - for: "pressure_class"
      en: ["{it} is class {value}, on a line of class {limit}.", "Specify the line's class."]
      es: ["{it} es clase {value} y su línea, clase {limit}.", "Especificar la clase de la línea."]
  given: {line.flange_class: 150, line.design_temperature: 38 °C, line.operating_pressure: 5 bar}
  pass: [{line.design_pressure: 1000 kPa}, {line.design_pressure: 4000 kPa, pressure_class: 300}]
  fail:
    - {line.operating_pressure: 2500 kPa}
    - {line.design_pressure: 2500 kPa}
    - {line.design_pressure: 1000 kPa, line.flange_class: 300, pressure_class: 150}
    - {line.flange_class: 300, class: D, classes: [{id: D, flange_class: 150}]}
  limit:
    - {line.design_pressure: 19.6 bar}
    - {line.surge_pressure: 19.6 bar, line.design_pressure: 10 bar}
  missing: {}
  not-applicable: {line.regime: free-surface}

valve.lockout:
  es: |
    Una válvula de corte en una matriz a 2758 kPa (400 psi) o más admite candado.

    Si no lo admite, y su matriz está diseñada para esa presión y opera a menos, lo decide una persona.
  comments:
    - en: ["{it} shuts off a high-pressure main and cannot be padlocked.", "Specify a lockout."]
      es: ["{it} corta una matriz de alta presión y no tiene bloqueo con candado.", "Especificar el bloqueo."]
  given: {line.operating_pressure: 4000 kPa}
  pass: {lockable: yes}
  fail: [{lockable: no}, {lockable: no, line.operating_pressure: 2758 kPa}]
  limit: {line.operating_pressure: 400 psi, lockable: no, is: fail}
  missing: {}
  not-applicable: [{line.operating_pressure: 1000 kPa}, {line.header: M}]

valve.control-bypass:
  es: |
    Una válvula de control crítica para la producción tiene un bypass. Todo bypass es manual y puede regular, con
    igual o mayor Cv.
  comments:
    - for: "operator"
      en: ["The bypass of {it} is {value}, and a bypass is worked by hand.", "Specify a hand valve."]
      es: ["El bypass de {it} tiene accionamiento {value}, y un bypass es manual.", "Especificar una válvula manual."]
    - for: "block valve"
      en: ["{it} has a bypass, and no block valves to take it out of service.", "Add one on each side."]
      es: ["{it} tiene bypass, y no tiene válvulas de corte para dejarla fuera de servicio.", "Agregar una a cada lado."]
    - en: ["{it} is critical to production and has no bypass.", "Add one that can throttle."]
      es: ["{it} es crítica para la producción y no tiene bypass.", "Agregar uno que permita regular."]
    - for: "bypass's"
      en: ["The bypass of {it} has a Cv of {value}; {bound}.", "Enlarge the bypass."]
      es: ["El bypass de {it} tiene un Cv de {value}; {bound}.", "Aumentar el bypass."]
    - for: "type"
      en: ["The bypass of {it} is a {value} valve, which cannot throttle.", "Use one of: {options}."]
      es: ["El bypass de {it} es de tipo {value} y no permite regular.", "Usar uno de estos tipos: {options}."]
  given: {duty: control, critical: yes, cv: 80, valves: [{bypasses: X, type: globe, cv: 100, operator: gear}]}
  pass:
    - {}
    - {valves: [{bypasses: X, type: globe, cv: 100, operator: gear}, {bypasses: X, type: gate, duty: block}]}
    - {valves: [{duty: bypass, type: globe, cv: 100, operator: gear}]}
    - {duty: }
  fail: [{valves: []}, {cv: 120}, {cv: 120, critical: no}, {valves: [{bypasses: X, type: gate, cv: 100}]}]
  limit: {cv: 100}
  missing: {cv: }
  not-applicable: {critical: no, valves: []}

valve.control-downstream:
  es: |
    La cañería no se reduce aguas abajo de una válvula de control.

    Un isométrico lo resuelve, con los diámetros de las líneas en que continúa su línea. Sin él, advierte si alguna
    de ellas es menor.
  given: {duty: control}
  not-applicable: {duty: block}
  warn:
    - {line.destination: M, other.origin: L, other.destination: TK-1, other.size: 3 in}
    - {line.destination: M, other.origin: L, other.destination: N, lines: [{id: N, size: 2 in, origin: M}]}

valve.actuator:
  es: |
    Los actuadores siguen el anexo 5: en válvulas de cuchillo, neumático hasta 10 pulg e hidráulico desde 12; casi todos
    los demás, neumáticos.
  comments:
    - en: ["The actuator of {it} is {value}; the annex recommends {options}.", "Change it, or justify it."]
      es: ["El actuador de {it} es {value}; el anexo recomienda {options}.", "Cambiarlo o justificarlo."]
  given: {line.service: slurry, type: knife-gate, operator: pneumatic}
  pass:
    - {}
    - {type: dart}
    - {duty: cyclone-isolation, size: 14 in}
    - {line.service: water, type: butterfly}
  warn: [{size: 16 in}, {line.service: air, type: ball, operator: hydraulic}]
  limit:
    - {size: 10 in}
    - {size: 12 in, operator: hydraulic}
    - {size: 24 in, duty: tank-drain}
    - {size: 2 in, duty: cyclone-isolation}
  manual: [{type: dart, operator: electric}, {type: gate, operator: electric}]
  missing: {size: }
  not-applicable: [{operator: handwheel}, {type: pinch}]

valve.qualification:
  es: |
    Las válvulas están calificadas según API 591 y se instalan como indica su hoja de clase.

valve.tank-drain:
  es: |
    El drenaje de un estanque no lleva válvula de mariposa.
  comments:
    - en: ["{it} is a butterfly valve on a tank's drain.", "Change its type."]
      es: ["{it} es de mariposa y va en el drenaje de un estanque.", "Cambiar el tipo de válvula."]
  given: {duty: tank-drain}
  pass: {}
  fail:
    - {type: butterfly}
    - {type: butterfly, duty: block, line.role: drain, line.origin: TK-1, second: origin}
    - {type: butterfly, duty: drain, line.origin: TK-1, second: origin size}
    - {type: butterfly, duty: block, line.origin: TK-1, line.destination: Drenaje, second: origin destination}
  missing: {type: }
  not-applicable: {duty: block}

valve.control-noise:
  es: |
    El tamaño, la pérdida de presión y la disposición de una válvula de control impiden que la vibración y el ruido se
    transmitan aguas abajo.
  given: {duty: control}
  not-applicable: {duty: block}

valve.control-accessories:
  es: |
    Una válvula de control tiene un filtro aguas arriba y una ventosa aguas abajo.
  given: {duty: control}
  not-applicable: {duty: block}

valve.relief-elevation:
  es: |
    Una válvula de alivio que descarga a un sistema cerrado queda sobre su colector.
  given: {duty: relief}
  not-applicable: {duty: block}

valve.main-position:
  es: |
    Una válvula de corte en una matriz de servicio va en un tramo horizontal, de preferencia en un punto alto, para que
    la línea drene hacia ambos lados.

    Un trazado lo resuelve si la válvula está en horizontal, o si está en un tramo vertical de una línea de agua, aire o
    vapor con arranques. Si otra línea es o no una matriz de servicio lo decide una persona.
  given: {duty: block}
  not-applicable: {line.header: M}

valve.on-off:
  es: |
    Una válvula que solo opera abierta o cerrada es de compuerta, mariposa, bola o cono.

    La cláusula presenta sus tipos como guía general, por lo que es una advertencia. 6.1.1.3.6 agrega cuchillo y globo
    en pipelines. La cláusula pide mariposa de alto desempeño, que los datos no distinguen de otra; toda mariposa
    cumple.
  comments:
    - en: ["{it} is a {value} valve; its duty calls for {options}.", "Change its type."]
      es: ["{it} es de tipo {value}; su función pide {options}.", "Cambiar el tipo de válvula."]
  pass: [{}, {type: globe, line.role: pipeline}]
  warn:
    - {type: globe}
    - {type: needle}
    - {type: globe, duty: tank-drain}
  missing: {type: }
  not-applicable:
    - {duty: control}
    - {line.service: slurry}
    - {type: check}
