access.handwheel:
  es: |
    El volante de una válvula de control queda a 1,5 m o menos del piso, y la válvula se alcanza desde el piso o una
    plataforma, y no va bajo una.

    El límite sigue a la frase sobre válvulas de control, por lo que no se aplica a otras válvulas.
  comments:
    - en: ["The handwheel of {it} is {value} above the floor; {bound}.", "Lower it."]
      es: ["El volante de {it} queda a {value} del piso; {bound}.", "Bajarlo."]
    - for: "access"
      en: ["{it} is a control valve out of easy reach (access: {value}).", "Move it, or give it a platform."]
      es: ["{it} es una válvula de control de difícil acceso ({value}).", "Reubicarla o darle una plataforma."]
  given: {duty: control, height: 1.2 m, access: floor}
  pass: {}
  fail:
    - {height: 1.8 m}
    - {access: under-platform}
    - {access: none}
    - {access: portable-ladder}
    - {duty: , critical: yes, height: 2 m}
  limit: {height: 1.5 m}
  missing: {access: }
  not-applicable: {duty: block}

access.elevated:
  es: |
    Los alivios e instrumentos a más de 4,5 m de altura tienen plataforma o escalera fija, salvo en parrones.

    A cualquier altura, tienen algún acceso, y también toda válvula manual.
  comments:
    - en: ["{it} cannot be reached safely (access: {value}).", "Give it access from: {options}."]
      es: ["{it} no tiene un acceso seguro (acceso: {value}).", "Darle acceso desde {options}."]
  given: {type: relief, height: 6 m, line.installation: overhead}
  pass: [{access: platform}, {access: fixed-ladder}]
  fail:
    - {access: portable-ladder}
    - {subject: fittings, type: instrument, access: none}
    - {height: , access: none}
    - {type: , set_pressure: 900 kPa, access: portable-ladder}
  manual: {type: gate, duty: block, access: floor}
  limit: {height: 4.5 m, access: portable-ladder, is: not-applicable}
  missing: {}
  not-applicable: [{line.installation: rack}, {type: gate, duty: block}]

access.general:
  es: |
    Las válvulas, los instrumentos y las tomas de muestra se pueden alcanzar, operar y retirar, y los pasillos están
    despejados.

access.blind-weight:
  es: |
    Una figura en ocho de más de 45 kg queda al alcance de una grúa o tiene punto de levante.
  comments:
    - en: ["{it} is a heavy blind with no means of lifting.", "Give it a lifting point, or room for a crane."]
      es: ["{it} es una figura en ocho pesada, sin medio de izaje.",
           "Agregar un punto de levante o dar acceso a un equipo móvil."]
  given: {type: spectacle-blind, weight: 80 kg}
  pass: [{lifting: crane}, {lifting: lifting-point}]
  fail: {lifting: none}
  limit: {weight: 45 kg, lifting: none, is: not-applicable}
  missing: {}
  not-applicable: {type: tee}

access.blind-staggering:
  es: |
    Los flanges con paletas de bloqueo que quedan agrupados se montan intercalados.
  given: {type: spectacle-blind}
  not-applicable: {type: tee}

instrument.installation:
  es: |
    Los medidores de flujo se instalan como indica su fabricante, y los instrumentos con fluido estanco o que se enfría
    llevan traceado.
  manual: {}

access.blind:
  es: |
    A una figura en ocho se llega desde el piso o una plataforma; en un parrón basta una escalera.

    A más de 2,5 m de altura, valor nuestro, no se llega desde el piso.
  comments:
    - for: "height"
      en: ["{it} is {value} up, and is reached only from the floor.", "Give it a platform."]
      es: ["{it} está a {value} de altura y solo tiene acceso desde el piso.", "Darle una plataforma."]
    - en: ["{it} cannot be reached safely (access: {value}).", "Give it access from: {options}."]
      es: ["{it} no tiene un acceso seguro (acceso: {value}).", "Darle acceso desde {options}."]
  given: {type: spectacle-blind, line.installation: overhead}
  pass:
    - {access: platform}
    - {access: portable-ladder, line.installation: rack}
    - {access: portable-ladder, racks: [{}]}
  fail: [{access: none}, {access: portable-ladder}]
  missing: {}
  not-applicable: {type: tee}
