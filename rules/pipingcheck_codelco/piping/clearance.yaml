clearance.headroom:
  es: |
    La cañería libra lo que cruza: desde 2200 mm sobre un pasillo interior hasta 7050 mm sobre una vía férrea.

    También se revisa la altura propia de una línea aérea sobre un pasillo.
  comments:
    - en: ["At {it}, the headroom is {value} ({kind}); {bound}.", "Raise the pipe."]
      es: ["En {it}, la altura libre es de {value} ({kind}); {bound}.", "Subir la cañería."]
    - for: "walkway_height"
      en: ["{it} runs {value} over a walkway; {bound}.", "Raise the pipe."]
      es: ["{it} pasa a {value} sobre un pasillo; {bound}.", "Elevar la cañería."]
  pass: {distance: 7 m, kind: main-road}
  fail:
    - {distance: 6.2 m, kind: main-road}
    - {subject: lines, installation: overhead, walkway_height: 1.9 m, walkway_distance: 0 m}
  limit:
    - {distance: 6.4 m, kind: main-road}
    - {distance: 7050 mm, kind: railway}
    - {distance: 4.3 m, kind: secondary-road}
    - {distance: 3.7 m, kind: access-road}
    - {distance: 2.2 m, kind: walkway}
    - {distance: 2.45 m, kind: equipment-aisle}
    - {distance: 230 cm, kind: stairs}
  missing: [{kind: main-road}, {distance: 7 m}]
  not-applicable: {kind: floor}
  manual: {subject: lines, installation: rack, crossings: [{kind: railway}], clearances: [{kind: main-road}]}

clearance.walkway:
  es: |
    Las plataformas y los pasillos principales conservan 900 mm de ancho libre, y los pasillos elevados 750 mm.
  comments:
    - en: ["At {it}, {value} are left free ({kind}); {bound}.", "Change the layout, or obtain the division's approval."]
      es: ["En {it} quedan {value} libres ({kind}); {bound}.",
           "Corregir la disposición u obtener la aprobación de la división."]
  given: {kind: platform-width}
  pass: {distance: 1 m}
  fail: {distance: 0.8 m}
  limit:
    - {distance: 900 mm}
    - {distance: 900 mm, kind: main-aisle-width}
    - {distance: 750 mm, kind: elevated-walkway-width}
  missing: {}
  not-applicable: {kind: walkway}

clearance.lateral:
  es: |
    En trincheras y parrones, la cañería queda a 100 mm o más de cualquier obstáculo lateral.
  comments:
    - en: ["At {it}, {value} are left free ({kind}); {bound}.", "Change the layout, or obtain the division's approval."]
      es: ["En {it} quedan {value} libres ({kind}); {bound}.",
           "Corregir la disposición u obtener la aprobación de la división."]
  given: {kind: lateral}
  pass: {distance: 150 mm}
  fail: {distance: 50 mm}
  limit: {distance: 100 mm}
  missing: {}
  not-applicable:
    - {kind: floor}
    - {kind: lateral, distance: 80 mm, line.installation: overhead}

clearance.floor:
  es: |
    Los flanges, las piezas de drenaje y la cañería en trinchera quedan 150 mm o más sobre el piso.
  comments:
    - for: "walkway_height"
      en: ["{it} lies {value} above its trench's floor; {bound}.", "Raise it."]
      es: ["{it} queda a {value} del fondo de su trinchera; {bound}.", "Subirla."]
    - for: "height"
      en: ["{it} is {value} above the floor; {bound}.", "Raise it."]
      es: ["{it} queda a {value} del piso; {bound}.", "Subirla."]
    - en: ["At {it}, {value} are left free ({kind}); {bound}.", "Change the layout, or obtain the division's approval."]
      es: ["En {it} quedan {value} libres ({kind}); {bound}.",
           "Corregir la disposición u obtener la aprobación de la división."]
  given: {kind: floor}
  pass: {distance: 200 mm}
  fail: {distance: 100 mm}
  limit: {distance: 150 mm}
  missing: {}
  not-applicable: {kind: lateral}

clearance.trench-flange:
  es: |
    Un flange en trinchera queda a 100 mm o más de la tapa y a 75 mm de la pared.
  comments:
    - en: ["At {it}, {value} are left free ({kind}); {bound}.", "Change the layout, or obtain the division's approval."]
      es: ["En {it} quedan {value} libres ({kind}); {bound}.",
           "Corregir la disposición u obtener la aprobación de la división."]
  given: {kind: trench-cover}
  pass: {distance: 200 mm}
  fail: {distance: 80 mm}
  limit: [{distance: 100 mm}, {distance: 75 mm, kind: trench-wall}]
  missing: {}
  not-applicable: {kind: lateral}

clearance.equipment:
  es: |
    Los equipos distan 750 mm si se transita entre ellos, y 450 mm si no.
  comments:
    - en: ["At {it}, {value} are left free ({kind}); {bound}.", "Change the layout, or obtain the division's approval."]
      es: ["En {it} quedan {value} libres ({kind}); {bound}.",
           "Corregir la disposición u obtener la aprobación de la división."]
  given: {kind: equipment-passage}
  pass: {distance: 1 m}
  fail: {distance: 500 mm}
  limit: [{distance: 750 mm}, {distance: 450 mm, kind: equipment}]
  missing: {}
  not-applicable: {kind: lateral}

rack.crossing:
  es: |
    Los parrones que se cruzan dejan 600 mm libres o más entre sí.
  comments:
    - for: "room"
      en: ["The pipes of {it} pass {value} from those of a rack that it crosses; {bound}.", "Raise one of the racks."]
      es: ["Las cañerías de {it} pasan a {value} de las de un parrón que cruza; {bound}.", "Subir uno de los parrones."]
    - en: ["At {it}, {value} are left free ({kind}); {bound}.", "Change the layout, or obtain the division's approval."]
      es: ["En {it} quedan {value} libres ({kind}); {bound}.",
           "Corregir la disposición u obtener la aprobación de la división."]
  given: {kind: rack-crossing}
  pass: {distance: 1 m}
  fail: {distance: 500 mm}
  limit: {distance: 600 mm}
  missing: {}
  not-applicable: {kind: lateral}
