support.span-steel:
  es: |
    Un vano de acero al carbono respeta la tabla A2.1 para su diámetro y contenido, por el factor Kr de su disposición.

    Los líquidos más densos que el agua usan la columna de pulpa. La tabla no da vanos bajo 1 1/2 pulg. Es para cañería
    de espesor estándar y sin cargas: una pared más delgada pasa a revisión de una persona, igual que una carga que
    flecte más el vano.
  comments:
    - en: ["The span of {it} is {value}; {bound}.", "Add supports."]
      es: ["La luz de {it} es de {value}; {bound}.", "Agregar apoyos."]
  given: {line.material: carbon-steel, line.service: water, line.size: 8 in, line.schedule: STD, layout: 1}
  pass: [{span: 6 m}, {span: 4.5 m, line.size: 2 1/2 in}]
  fail:
    - {span: 8.5 m}
    - {span: 5.5 m, line.size: 2 1/2 in}
    - {span: 7.5 m, line.service: acid, line.density: 1830 kg/m3}
    - {span: 12 m, line.service: }
  limit:
    - {span: 8 m}
    - {span: 9 m, line.service: air}
    - {span: 7 m, line.service: slurry, line.density: 1500 kg/m3}
    - {span: 6 m, layout: 0.75}
  manual:
    - {span: 2 m, line.size: 1 in}
    - {span: 4.8 m, line.size: 2 1/2 in}
    - {span: 5 m, line.size: 54 in}
    - {span: 5 m, line.service: acid, line.density: 1830 kg/m3}
    - {span: 7.9 m, line.insulation: 100 mm}
  missing:
    - {}
    - {span: 7.5 m, line.service: }
    - {span: 6 m, layout: }
    - {span: 6 m, line.schedule: }
    - {span: 6 m, line.service: slurry}
    - {span: 7.9 m, valves: [{mass: 900 kg}]}
  not-applicable: {line.material: hdpe}

support.span-hdpe:
  es: |
    Un vano de HDPE respeta la tabla A2.3, por 0,97 sobre 20 °C y por 0,92 sobre 30 °C, y por Kr. La tabla termina en 40
    °C.

    Es para PE100 PN6 y PN10: una pared más gruesa puede usarla, y una cañería menos resistente queda a una persona.
  comments:
    - en: ["The span of {it} is {value}; {bound}.", "Add supports."]
      es: ["La luz de {it} es de {value}; {bound}.", "Agregar apoyos."]
  given: {line.material: hdpe, line.grade: PE100, line.pn: 10, line.service: water, line.size: 200 mm, line.temperature: 20 °C,
          line.installation: rack}
  pass: {span: 1.5 m}
  fail:
    - {span: 2 m, line.temperature: 20.5 °C}
    - {span: 5 m, line.temperature: 55 °C}
    - {span: 5 m, line.temperature: }
  limit: [{span: 2 m}, {span: 1.94 m, line.temperature: 30 °C}, {span: 1.84 m, line.temperature: 40 °C}]
  manual: {span: 1 m, line.temperature: 41 °C}
  missing: {span: 1.5 m, line.temperature: }
  not-applicable: {line.material: carbon-steel}

support.span-other:
  es: |
    Los vanos de cañerías que el anexo 2 no cubre siguen los datos del fabricante o un cálculo.
  given: {line.material: pvc}
  missing: {line.material: }
  not-applicable: {line.material: hdpe}

support.design:
  es: |
    Los soportes siguen MSS SP-58, y los especiales y los anclajes en muros tienen memoria de cálculo.

    Se supone que la cañería enterrada que atraviesa un muro va anclada en él.
  not-applicable: {subject: crossings, kind: wall, line.installation: rack}
  missing: [{}, {subject: crossings, kind: wall, line.installation: buried}]

rack.module:
  es: |
    Los marcos de un parrón no distan más que el menor vano que admiten sus cañerías.
  comments:
    - en: ["The span of {it} is {value}; {bound}.", "Add supports."]
      es: ["La luz de {it} es de {value}; {bound}.", "Agregar apoyos."]
  given: {lines: "L, M", line.material: carbon-steel, line.service: water, line.size: 8 in, line.schedule: STD,
          other.size: 3 in}
  pass: {span: 4 m}
  fail:
    - {span: 6 m}
    - {span: 9 m, other.size: }
  limit: [{span: 5 m}, {span: 0.97 m, other.material: hdpe, other.grade: PE100, other.schedule: , other.pn: 6, other.temperature: 25 °C}]
  manual: {span: 4 m, other.material: pvc}
  missing: {span: 4 m, other.size: }

rack.cables-below:
  es: |
    En un parrón, los tendidos eléctricos van bajo las cañerías.
  missing:
    - {}
    - {subject: project, line.installation: rack}
  not-applicable: {subject: project, line.installation: grade}

rack.provisions:
  es: |
    Un parrón deja espacio, a salvo de chorreos, para líneas de instrumentación y cables, y un análisis de riesgo valida
    la orientación de sus pernos U.
  given: {installation: rack}
  not-applicable: {installation: buried}

support.capacity:
  es: |
    Un soporte resiste el peso lleno de su vano y la combinación del anexo de roce, carga térmica, empuje, sismo, viento
    y golpe de ariete.

    El anexo nombra y combina las cargas, pero no da fórmulas: con trazado, las nuestras son del análisis de
    flexibilidad, y sin él, estáticas. La carga del proyectista
    cuenta si es la mayor. Si la combinación no se puede calcular, basta una carga excesiva para que no cumpla. A la
    intemperie solo cumple si se informa su carga de viento.
  comments:
    - en: ["The {what} of {it} is {value}; {bound}.", "Strengthen it, or lessen its load."]
      es: ["La {what} de {it} es {value}; {bound}.", "Reforzarlo o reducir su carga."]
  # Table A2.1 gives 74.8 kg/m for 8 in full of water: 4.40 kN over 6 m. Friction is 1.32 kN, and with 0.4 g the
  # combination is 0.75 (1.32 + 1.76 / 1.4) = 1.93 kN. A right-angled bend at 1,000 kPa adds 45.6 kN.
  given: &loaded {line.material: carbon-steel, line.schedule: STD, line.service: water, line.size: 8 in, line.flow: 0 m3/h,
                  line.design_pressure: 1000 kPa, site.seismic_coefficient: 0.4, span: 6 m, acts_as: guide,
                  line.exposure: indoors, friction_coefficient: 0.3, vertical_capacity: 5 kN, horizontal_capacity: 2 kN}
  pass: [{}, {line.exposure: outdoors, wind_load: 0.1 kN}, {bend_angle: 90 °, horizontal_capacity: 47.5 kN}]
  fail:
    - {vertical_capacity: 4.3 kN}
    - {horizontal_capacity: 1.9 kN}
    - {line.exposure: outdoors, wind_load: 0.2 kN}
    - {bend_angle: 90 °, horizontal_capacity: 46.5 kN}
    - {acts_as: anchor, restrained: no, sliding_length: 30 m}
    - {acts_as: anchor, bend_angle: 90 °, horizontal_capacity: 45 kN}
    - {site.seismic_coefficient: , horizontal_capacity: 1.3 kN}
    - {line.insulation: 100 mm, second: insulation}  # 15 kg/m more
  limit: {vertical_capacity: 5 kN, stated.vertical_load: 5 kN}
  missing:
    - {site.seismic_coefficient: }
    - {friction_coefficient: }
    - {acts_as: anchor}
    - {acts_as: anchor, bend_angle: 90 °, horizontal_capacity: 46 kN}
    - {line.exposure: outdoors}
    - {line.exposure: }
  not-applicable: {vertical_capacity: , horizontal_capacity: }

support.loads:
  es: |
    Ninguna carga informada para un soporte queda más de un 5 % bajo la nuestra.

    Una mayor cumple, pues un análisis de flexibilidad encuentra cargas que la estática no ve.
  comments:
    - en: ["For {it}, the {what} is given as {value}; {bound}.", "Work out its loads again."]
      es: ["Para {it} se informa {value} como {what}; {bound}.", "Recalcular sus cargas."]
  given: *loaded
  pass: [{stated.weight: 4.4 kN}, {stated.horizontal_load: 9 kN}]
  warn: [{stated.weight: 2.5 kN}, {stated.friction_load: 1 kN}]
  limit: {stated.thrust: 43.38 kN, bend_angle: 90 °}
  missing: {stated.weight: 4.4 kN, span: }
  not-applicable: {}
