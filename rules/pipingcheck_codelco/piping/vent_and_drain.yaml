vent.high-points:
  es: |
    Todo punto alto tiene ventosa.

    Los puntos altos salen del perfil o del trazado. Una ventosa a 10 m o menos cuenta como puesta en él; en un trazado,
    solo si además queda a 0,25 m o menos de su cota.
  comments:
    - en: ["{it} has a high point with no vent.", "Add one."]
      es: ["{it} tiene un punto alto sin ventosa.", "Agregar una."]
  given: {service: water, profile: "0 m: 0 m; 100 m: 9 m; 200 m: 0 m"}
  pass:
    - {valves: [{type: air-valve, at: 110 m}]}
    - {valves: [{duty: vent, at: 90 m}]}
    - {profile: "0 m: 0 m; 50 m: 9 m; 150 m: 9 m; 200 m: 0 m", valves: [{duty: vent, at: 100 m}]}
  fail:
    - {valves: []}
    - {valves: [{duty: vent, at: 110.1 m}, {duty: vent, at: 89.9 m}, {duty: drain, at: 100 m}]}
    - {profile: "0 m: 9 m; 200 m: 0 m", pumps: [{}], valves: []}
  missing: [{profile: , valves: []}, {valves: [{duty: vent}]}, {}]
  not-applicable: [{profile: "0 m: 9 m; 200 m: 0 m"}, {service: air}]

vent.size:
  es: |
    Una ventosa es al menos de 1/2 pulg en cañería de hasta 12 pulg, de 3/4 hasta 18, y de 1 en las mayores.
  comments:
    - en: ["{it} is {value}; for its line {bound}.", "Use a larger valve."]
      es: ["{it} es de {value}; para su línea {bound}.", "Aumentar su diámetro."]
  given: {duty: vent, line.size: 6 in}
  pass: {size: 1 in}
  fail:
    - {size: 1/2 in, line.size: 24 in}
    - {size: 1/2 in, line.size: 1/2 in, line.header: M, other.size: 24 in, second: header}
  limit:
    - {size: 1/2 in, line.size: 12 in}
    - {size: 3/4 in, line.size: 14 in}
    - {size: 3/4 in, line.size: 18 in}
    - {size: 1 in, line.size: 20 in}
  missing: {}
  not-applicable: {duty: drain}

drain.low-points:
  es: |
    Todo punto bajo tiene drenaje, y también el extremo ciego de una línea de aire o vapor; en vapor, una trampa.

    Los puntos bajos salen de los perfiles de la línea y sus vecinas. Un drenaje a menos de 10 m cuenta, salvo que esté
    más cerca de un punto alto. 6.2.6.2 acepta drenaje manual en aire.
  comments:
    - en: ["{it} has a low point with no drain.", "Add one."]
      es: ["{it} tiene un punto bajo sin drenaje.", "Agregar uno."]
    - for: "trap"
      en: ["{it} has a point where condensate gathers, with no trap.", "Add one."]
      es: ["{it} tiene un punto donde se acumula condensado, sin trampa.", "Agregar una."]
  given: {service: water, profile: "0 m: 9 m; 100 m: 0 m; 200 m: 9 m"}
  pass: [{valves: [{duty: drain, at: 110 m}]}, {service: steam, valves: [{type: trap, at: 100 m}]}]
  fail:
    - {valves: [{duty: drain, at: 110.1 m}]}
    - {service: steam, valves: [{duty: drain, type: gate, at: 100 m}]}
  missing:
    - {profile: }
    - {other.header: L, other.role: drain, other.profile: , valves: [{line: M, duty: drain, at: 1 m}]}
  not-applicable: {profile: , slope: 1 %}

drain.size:
  es: |
    Un drenaje tiene al menos el diámetro que la tabla da a su cañería, de 1/2 a 6 pulg, y al menos 2 pulg en pulpa.

    La tabla no tiene fila para cañería de 1 1/4 a 3 1/2 pulg, ni para 22 pulg.
  comments:
    - en: ["{it} is {value}; for its line {bound}.", "Use a larger size."]
      es: ["{it} es de {value}; para su línea {bound}.", "Aumentar su diámetro."]
  given: {duty: drain, line.service: water, line.size: 6 in}
  pass: [{size: 2 in}, {size: 2 in, line.size: 3 in}, {size: 6 in, line.size: 22 in}]
  fail:
    - {size: 1 in}
    - {size: 3 in, line.size: 22 in}
    - {size: 1 in, line.size: 1 in, line.header: M, other.size: 12 in, line.role: drain, second: header}
  limit:
    - {size: 1/2 in, line.size: 1 in}
    - {size: 1 1/2 in, line.size: 4 in}
    - {size: 2 in, line.size: 8 in}
    - {size: 3 in, line.size: 16 in}
    - {size: 4 in, line.size: 20 in}
    - {size: 6 in, line.size: 24 in}
    - {size: 2 in, line.service: slurry}
  manual: [{size: 1 in, line.size: 3 in}, {size: 4 in, line.size: 22 in}]
  missing: {}
  not-applicable: [{duty: vent}, {type: trap}]

drain.funnel-gap:
  es: |
    Un drenaje termina a 50 mm o menos sobre su embudo abierto.
  comments:
    - en: ["At {it}, the drain ends {value} above its funnel; {bound}.", "Extend the drain."]
      es: ["En {it}, el drenaje termina {value} sobre el embudo; {bound}.", "Prolongar el drenaje."]
  given: {kind: funnel}
  pass: {distance: 30 mm}
  fail: {distance: 80 mm}
  limit: {distance: 5 cm}
  missing: {}
  not-applicable: {kind: floor}

drain.at-valves:
  es: |
    Vapor, ácido y cáusticos drenan antes de las válvulas de control y sobre las de corte y retención en tramos
    verticales. Una válvula de control con bypass tiene drenajes.

    Un isométrico lo resuelve: el drenaje sale de la cañería a 3 m o menos de la válvula. Sin él, no se cumple si un
    listado completo no tiene ningún drenaje allí.
  comments:
    - for: "drain"
      en: ["{it} traps liquid, and has no drain beside it.", "Add one ahead of a control valve, or above one in a riser."]
      es: ["{it} retiene líquido y no tiene un drenaje junto a ella.",
           "Agregar uno antes de una válvula de control, o sobre la que está en un tramo vertical."]
  given: {line.service: acid, duty: control}
  not-applicable: [{line.service: water}, {duty: vent}]
  fail:
    - {declarations: [{rule: drain.at-valves, evidence: none}]}
    - {project.valve_list: complete}

vent.automatic:
  es: |
    Las ventosas de una línea de proceso son automáticas. Las manuales son para la puesta en marcha, y para agua salvo en
    lugares remotos.
  comments:
    - en: ["{it} is a {value} valve; its duty calls for {options}.", "Change its type."]
      es: ["{it} es de tipo {value}; su función pide {options}.", "Cambiar el tipo de válvula."]
  given: {line.service: solution, duty: vent}
  pass: {type: air-valve}
  fail: {type: ball, project.valve_list: complete}
  manual: {type: ball, valves: [{type: air-valve}]}
  missing: {type: ball, project.valve_list: partial}
  not-applicable: {type: ball, line.service: water}
