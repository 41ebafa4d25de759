buried.coating:
  es: |
    El acero al carbono enterrado está protegido de la corrosión exterior.
  given: {installation: buried, material: carbon-steel}
  not-applicable: {material: hdpe}

buried.thrust-blocks:
  es: |
    La cañería enterrada en presión con uniones de enchufe, mecánicas o ranuradas tiene machones de anclaje. Se
    exceptúan los drenajes.
  comments:
    - en: ["{it} is buried with joints that can pull apart, and has no thrust blocks.", "Anchor its ends and bends."]
      es: ["{it} va enterrada con uniones que pueden desacoplarse y no tiene machones.",
           "Anclar sus extremos y cambios de dirección."]
  given: {installation: buried, joint: push-on}
  pass: {thrust_blocks: yes}
  fail: {thrust_blocks: no}
  missing: {}
  not-applicable:
    - {joint: butt-fusion}
    - {role: drain}
    - {service: sewage, slope: 1 %, thrust_blocks: no}

buried.cover:
  es: |
    La cañería se entierra a 0,6 m; con tráfico, a 1,2 m o a su propio diámetro. En ingeniería de detalles, un cálculo
    debe fijar la profundidad.

    La cláusula dice "sin tráfico" en ambos casos; el más profundo se lee con tráfico. Da la profundidad de la zanja,
    que se lee como tapada sobre la clave. Con una memoria de cálculo, cualquier tapada mayor que cero se toma como su
    resultado.
  comments:
    - en: ["{it} has {value} of cover; {bound}.", "Bury it deeper."]
      es: ["{it} tiene una tapada de {value}; {bound}.", "Aumentar la profundidad."]
    - for: "cover_report"
      en: ["No calculation backs the depth of {it}.", "Provide one."]
      es: ["La profundidad de {it} no tiene memoria de cálculo.", "Entregarla."]
  given: {installation: buried, size: 8 in, conditions: none, project.stage: basic}
  pass: [{cover: 1.5 m, conditions: }, {cover: 0.5 m, project.stage: detailed, cover_report: MC-7}]
  warn: [{cover: 0.4 m, conditions: }, {cover: 0.8 m, crossings: [{kind: road}]}]
  fail: {cover: 2 m, project.stage: detailed, cover_report: none}
  limit:
    - {cover: 0.6 m}
    - {cover: 1.2 m, conditions: traffic}
    - {cover: 1.4 m, conditions: traffic, size: 1400 mm, material: hdpe}
  missing: [{}, {cover: 0.8 m, conditions: }, {cover: 2 m, project.stage: detailed}]
  not-applicable: {installation: rack}

buried.road-sleeve:
  es: |
    Bajo un camino, una vía férrea o un área de tránsito, la cañería de hasta 12 pulg lleva camisa de acero o culvert de
    1,5 veces su diámetro y dos diámetros mayor. La de más diámetro lleva eso o 1,2 m de tapada.

    Una línea a nivel de terreno pasa bajo lo que cruza. Vale lo mismo en trinchera.
  comments:
    - for: "gap"
      en: ["With its insulation, the pipe does not fit in the sleeve of {it}.", "Specify a larger sleeve."]
      es: ["Con su aislación, la cañería no cabe en la camisa de {it}.", "Especificar una camisa mayor."]
    - for: "cover"
      en: ["{it} has {value} of cover; {bound}.", "Bury it deeper."]
      es: ["{it} tiene una tapada de {value}; {bound}.", "Aumentar la profundidad."]
    - en: ["The sleeve of {it} is absent or too small ({value}); {bound}.", "Provide a steel sleeve of that size."]
      es: ["La camisa de {it} no existe o es insuficiente ({value}); {bound}.",
           "Instalar una camisa de acero de ese diámetro."]
    - for: "sleeve's"
      en: ["The sleeve of {it} is {value} size over its pipe; {bound}.", "Enlarge it."]
      es: ["La camisa de {it} supera a la cañería en {value} diámetro; {bound}.", "Aumentarla."]
    - for: "sleeve_material"
      en: ["The sleeve of {it} is {value}.", "Specify {options}."]
      es: ["La camisa de {it} es de {value}.", "Especificar {options}."]
  given: {kind: road, line.installation: buried, line.size: 8 in, sleeve_material: carbon-steel}
  pass: [{sleeve: 16 in}, {sleeve: 24 in, line.size: 16 in}]
  fail:
    - {sleeve: none}
    - {sleeve: 6 in, line.size: 4 in}
    - {sleeve: none, cover: 1 m, line.size: 16 in}
    - {sleeve: none, line.installation: grade}
    - {line.installation: trench, sleeve: none}
  limit:
    - {sleeve: 12 in}
    - {sleeve: 18 in, line.size: 12 in}
    - {cover: 1.2 m, sleeve: none, line.size: 14 in}
    - {line.size: 12 in, sleeve: none, cover: 2 m, is: fail}
  missing: {}
  not-applicable: [{kind: wall}, {line.installation: rack}]

buried.valve-chamber:
  es: |
    Una válvula en cañería enterrada va en cámara, y el plástico cambia a acero al cruzarla.
  comments:
    - en: ["{it} is on buried pipe, and is not in a chamber.", "Give it one."]
      es: ["{it} va en cañería enterrada y no está en una cámara.", "Instalarla en una cámara."]
    - for: "chamber_material"
      en: ["The pipe through the chamber of {it} is {value}.", "Change to steel through the chamber."]
      es: ["La cañería en la cámara de {it} es de {value}.", "Cambiar a acero dentro de la cámara."]
  given: {line.installation: buried, line.material: hdpe, access: chamber}
  pass: [{chamber_material: carbon-steel}, {line.material: carbon-steel}]
  fail: [{access: none}, {chamber_material: hdpe}]
  missing: {}
  not-applicable: {line.installation: rack}

sleeve.penetration:
  es: |
    Las camisas de piso y muro dejan 25 mm en torno a la cañería o su aislación, y las de piso sobresalen 75 mm. Solo un
    venteo frío cruza un techo sin camisa; la de uno sobre 70 °C es galvanizada y de 3 mm.
  comments:
    - for: "sleeve_material"
      en: ["The sleeve of {it} is {value}.", "Specify {options}."]
      es: ["La camisa de {it} es de {value}.", "Especificar {options}."]
    - en: ["{it} has no sleeve.", "Add one."]
      es: ["{it} no tiene camisa.", "Agregar una."]
    - for: "* <"
      en: ["At {it}, the {what} is {value}; {bound}.", "Correct the sleeve."]
      es: ["La camisa de {it} es insuficiente ({what}: {value}); {bound}.", "Corregir la camisa."]
  # An 8 in standard sleeve has a bore of 202.74 mm.
  given: {kind: floor, sleeve: 8 in, projection: 100 mm, line.outside_diameter: 100 mm, line.insulation: none}
  pass: [{}, {kind: wall, projection: }]
  fail:
    - {sleeve: none}
    - {line.insulation: 40 mm}
    - {sleeve: 4 in, line.insulation: }
    - {kind: roof, line.service: gas, line.temperature: 90 °C, sleeve_wall: 3 mm, sleeve_material: pvc}
    - {kind: floor, sleeve: , projection: 20 mm}
  limit:
    - {line.outside_diameter: 152.74 mm, sleeve_wall: 8.18 mm}
    - {projection: 75 mm}
    - {sleeve_wall: 3 mm, kind: roof, line.temperature: 90 °C, sleeve_material: galvanised-steel, line.size: 4 in}
    - {line.temperature: 70 °C, kind: roof, sleeve: none, is: not-applicable}
  missing: [{line.insulation: }, {line.outside_diameter: 152.74 mm}]
  not-applicable: {kind: road}

sleeve.weatherproofing:
  es: |
    Las pasadas en techos y muros exteriores se sellan contra la lluvia, y un venteo de 3 pulg o más lleva toldo.
  given: {kind: roof}
  not-applicable: {kind: floor}

buried.ground:
  es: |
    Para la cañería enterrada se estudian las corrientes parásitas, la salinidad, la socavación y el relleno.
  given: {installation: buried}
  not-applicable: {installation: rack}
