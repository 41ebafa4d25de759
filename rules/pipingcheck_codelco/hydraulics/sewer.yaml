given: {service: sewage}

sewer.separation:
  es: |
    La clave de un colector queda 0,3 m o más bajo cualquier cañería de agua.

    También se revisan los trazados que pasan a menos de 2 m en planta, cifra nuestra, y los espaciamientos.
  comments:
    - en: ["At {it}, the water pipe is {value} above the sewer; {bound}.", "Move them apart."]
      es: ["En {it}, la cañería de agua queda {value} sobre el alcantarillado; {bound}.", "Aumentar la separación."]
  pass:
    - {sewer_clearance: 0.5 m}
    - {sewer_clearance: 0.5 m, size: 8 in, route: [[10 m, -10 m, -2.7 m], [10 m, 10 m, -2.9 m]],
       other.service: potable-water, other.route: [[0 m, 0 m, -2 m], [20 m, 0 m, -2 m]]}
    - {sewer_clearance: 0.5 m, size: 8 in, route: [[5 m, 4 m, -1 m], [15 m, 4 m, -1.1 m]], other.service: potable-water,
       other.route: [[0 m, 0 m, -2 m], [20 m, 0 m, -2 m]]}
  fail:
    - {sewer_clearance: -0.2 m}
    - {sewer_clearance: 0.5 m, size: 8 in, route: [[10 m, -10 m, -1.1 m], [10 m, 10 m, -1.3 m]],
       other.service: potable-water, other.route: [[0 m, 0 m, -2 m], [20 m, 0 m, -2 m]], second: route service}
    - {sewer_clearance: 0.5 m, size: 8 in, route: [[5 m, 1 m, -2 m], [15 m, 1 m, -2.1 m]], other.service: potable-water,
       other.route: [[0 m, 0 m, -2 m], [20 m, 0 m, -2 m]], second: route service}
    - {sewer_clearance: 0.5 m, size: 8 in, other.service: water, spacings: [{distance: 400 mm}], second: service size}
  limit: {sewer_clearance: 30 cm}
  missing: {}
  not-applicable: {service: water}

sewer.cover:
  es: |
    Un colector enterrado tiene 1,0 m de tapada o más.
  comments:
    - en: ["{it} has {value} of cover; {bound}.", "Bury it deeper."]
      es: ["{it} tiene una tapada de {value}; {bound}.", "Aumentar la profundidad."]
  given: {installation: buried}
  pass: {cover: 1.5 m}
  fail:
    - {cover: 0.6 m}
    - {installation: , cover: 0.6 m}
    - {installation: grade, crossings: [{kind: road, cover: 0.6 m}]}
  limit: {cover: 1 m}
  missing: {}
  not-applicable: {installation: rack}

sewer.manholes:
  es: |
    Las cámaras de un colector gravitacional distan 100 m o menos. No hay cámara donde una línea sigue directamente en otra.
  comments:
    - en: ["The manholes of {it} are {value} apart; {bound}.", "Add manholes."]
      es: ["Las cámaras de {it} están cada {value}; {bound}.", "Agregar cámaras."]
  given: {regime: free-surface}
  pass: {manhole_spacing: 60 m}
  fail:
    - {manhole_spacing: 120 m}
    - {manhole_spacing: 120 m, regime: , second: manhole_spacing}
  limit: {manhole_spacing: 100 m}
  missing: {}
  not-applicable: {regime: pressure}

sewer.design-flow:
  es: |
    Un colector se diseña para cuatro veces el consumo medio: 150 L por persona al día, 120 en el desierto con
    autorización, 100 en campamentos.

    El valor de campamento es una recomendación, por lo que solo advierte. Sirve al menos a las personas de los
    colectores que lo alimentan, y conduce el gasto probable de los artefactos que se informen. Un caudal menor para
    hasta diez personas lo revisa una persona.
  comments:
    - en: ["{it} is designed for {value}; for what it serves {bound}.", "Correct its design flow."]
      es: ["{it} se diseña para {value}; para la demanda que atiende {bound}.", "Corregir el caudal de diseño."]
  given: {people: 240}
  pass: {flow: 10 m3/h}
  fail:
    - {flow: 1.5 m3/h}
    - {flow: 10 m3/h, origin: M, other.origin: TK-1, other.people: 900, second: origin people}
    - {flow: 10 m3/h, installed_flow: 2000 L/min, second: installed_flow}
  # Less 0.5 %, which may be rounding.
  limit: [{flow: 5.971 m3/h}, {flow: 4.777 m3/h, demand_basis: desert}, {flow: 3.981 m3/h, demand_basis: camp}]
  missing: {}
  not-applicable: {service: water}
  manual: {people: 10, flow: 0.1 m3/h}

sewer.pipe:
  es: |
    Un colector horizontal es de acero, HDPE o PVC, de 150 mm (6 pulg) o más.

    Una persona revisa el de menor diámetro si es impulsión o sirve hasta a diez personas, y otro material en un
    campamento.
  comments:
    - en: ["{it} is {value}; {bound}.", "Use a larger size."]
      es: ["{it} es de {value}; {bound}.", "Aumentar el diámetro."]
    - for: "material"
      en: ["{it} is {value}, which is not allowed there.", "Specify {options}."]
      es: ["{it} es de {value}, material que allí no se admite.", "Especificar {options}."]
  given: {material: pvc}
  pass: {size: 160 mm}
  fail:
    - {size: 110 mm}
    - {size: 8 in, material: concrete}
    - {size: 4 in, people: 11}
  limit: {size: 6 in}
  missing: {}
  not-applicable:
    - {service: water}
    - {size: 4 in, route: [[0 m, 0 m, 6 m], [0 m, 0 m, 0 m]]}
    - {size: 4 in, start_elevation: 6 m, end_elevation: 0 m, length: 6 m}
  manual:
    - {size: 3 in, origin: P-1}
    - {size: 4 in, people: 10}
    - {size: 8 in, material: concrete, demand_basis: camp}

sewer.velocity:
  es: |
    Las aguas servidas escurren entre 0,5 y 1,5 m/s.
  comments:
    - en: ["{it} runs at {value}; {bound}.", "Change its size, or justify the velocity."]
      es: ["La velocidad en {it} es de {value}; {bound}.", "Cambiar el diámetro o justificar la velocidad."]
  pass: {stated.velocity: 1 m/s}
  warn: {stated.velocity: 2 m/s}
  limit: [{stated.velocity: 0.5 m/s}, {stated.velocity: 1.5 m/s}]
  missing: {}
  not-applicable:
    - {service: water}
    - {stated.velocity: 3 m/s, start_elevation: 6 m, end_elevation: 0 m, length: 6 m}

sanitary.plants:
  es: |
    Las plantas de tratamiento, y los sistemas pequeños o temporales, siguen la RCA y los reglamentos sanitarios.
  not-applicable: {service: water}
