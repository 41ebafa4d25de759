given: {service: potable-water}

potable.design-flow:
  es: |
    La red interior de agua potable se diseña para el gasto máximo probable de sus artefactos: 1,7391 Qi^0,6891, en
    L/min.
  comments:
    - en: ["{it} is designed for {value}; for what it serves {bound}.", "Correct its design flow."]
      es: ["{it} se diseña para {value}; para la demanda que atiende {bound}.", "Corregir el caudal de diseño."]
  given: {exposure: indoors, installed_flow: 100 L/min, flush_valves: no}
  pass: [{flow: 60 L/min}, {flow: 41.5 L/min}]
  fail:
    - {flow: 30 L/min}
    - {flow: 60 L/min, other.header: L, other.installed_flow: 400 L/min, second: header installed_flow}
  # The clause's own form, 10^((log 100 + 0.348765) / 1.45119), gives 41.54, of which 0.5 % may be rounding.
  limit: [{flow: 41.34 L/min}, {flow: 2.986 L/min, installed_flow: 3 L/min}]
  manual: {flush_valves: yes}
  missing: {}
  not-applicable: {exposure: outdoors}

potable.size:
  es: |
    La cañería de agua potable es al menos de 13 mm (1/2 pulg) para un artefacto, y de 20 mm (3/4 pulg) para varios.
  comments:
    - en: ["{it} is {value}; {bound}.", "Use a larger size."]
      es: ["{it} es de {value}; {bound}.", "Aumentar el diámetro."]
  given: {exposure: indoors}
  pass: {size: 1 in}
  fail:
    - {size: 1/2 in, fixtures: 2}
    - {size: 3/8 in}
    - {size: 1/2 in, fixtures: 1, other.header: L, other.fixtures: 3, second: fixtures header}
  limit: [{size: 1/2 in, fixtures: 1}, {size: 3/4 in, fixtures: 2}]
  missing: {size: 1/2 in}
  not-applicable: {exposure: outdoors}

potable.pressure:
  es: |
    Los artefactos reciben 5 m.c.a. o más; los de válvula automática, 14.

    Si no se informan singularidades, cuentan como 20 a 50 % de la longitud; el resultado debe valer para ambos.
  comments:
    - en: ["{it} delivers {value} at its far end; {bound}.", "Enlarge it, or raise its inlet pressure."]
      es: ["{it} entrega {value} en su extremo; {bound}.", "Aumentar el diámetro o la presión de entrada."]
  given: {exposure: indoors, inner_diameter: 100 mm, flow: 1 L/s, friction_method: hazen-williams, hazen_williams_c: 1e8, length: 1 m, slope: 0 %}
  pass: {operating_pressure: 20 mca}
  fail:
    - {operating_pressure: 8 mca, flush_valves: yes}
    - {operating_pressure: 3 mca}
    - {operating_pressure: 20 mca, stated.outlet_pressure: 30 kPa}
  limit: [{operating_pressure: 5 mca, flush_valves: no}, {operating_pressure: 14 mca, flush_valves: yes}]
  missing: {operating_pressure: 8 mca}
  not-applicable: {exposure: outdoors}

potable.velocity:
  es: |
    El agua potable en redes interiores escurre a 2,0 m/s o menos.
  comments:
    - en: ["{it} runs at {value}; {bound}.", "Change its size, or justify the velocity."]
      es: ["La velocidad en {it} es de {value}; {bound}.", "Cambiar el diámetro o justificar la velocidad."]
  given: {exposure: indoors}
  pass: {stated.velocity: 1.5 m/s}
  fail: {stated.velocity: 2.5 m/s}
  limit: {stated.velocity: 2 m/s}
  missing: {}
  not-applicable: {exposure: outdoors}

potable.material:
  es: |
    La cañería de agua potable es de cobre, HDPE o PVC en interiores, y de acero en exteriores.
  comments:
    - en: ["{it} is {value}, which is not allowed there.", "Specify {options}."]
      es: ["{it} es de {value}, material que allí no se admite.", "Especificar {options}."]
  given: {exposure: indoors}
  pass: [{material: copper}, {material: galvanised-steel, exposure: outdoors}]
  fail:
    - {material: carbon-steel}
    - {material: hdpe, exposure: outdoors}
    - {material: frp, exposure: }
    - {material: hdpe, exposure: , installation: buried}
  missing: {}
  not-applicable: {service: water}

potable.cover:
  es: |
    La cañería exterior enterrada de agua potable tiene 1,0 m de tapada o más.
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

potable.chambers:
  es: |
    La red exterior de agua potable tiene cámaras de inspección en sus válvulas, arranques, cruces y empalmes.
  given: {installation: buried}
  not-applicable: {installation: rack}
