# 6 in pipe of standard wall, full of water: 46.9 kg/m, a section of 3,601 mm2 and a modulus of 139,200 mm3.

flexibility.sustained:
  es: |
    La tensión por presión y peso no supera la tensión admisible en caliente de ASME B31.3.

    Se calcula con la pared menos su sobreespesor: tal como se instala, y sin los soportes de los que la cañería se
    levanta en operación.
  comments:
    - en: ["The sustained stress in {it} is {value}; {bound}.", "Change its supports, and calculate it again."]
      es: ["La tensión sostenida en {it} es de {value}; {bound}.", "Modificar sus soportes y volver a calcularla."]
  # Between anchors w L²/12 Z is 27.5 MPa over 10 m, and 158 MPa over 24 m.
  given: &pipe
    service: water
    material: carbon-steel
    grade: A106-B
    size: 6 in
    schedule: STD
    corrosion_allowance: 0 mm
    design_pressure: 0 kPa
    temperature: 20 °C
    design_temperature: 20 °C
    exposure: indoors
    insulation: none
    site.ambient_min: 20 °C
    site.ambient_max: 20 °C
    route: [[0 m, 0 m, 0 m], [10 m, 0 m, 0 m]]
    supports: [{point: [0 m, 0 m, 0 m], acts_as: anchor}, {point: [10 m, 0 m, 0 m], acts_as: anchor}]
  pass: {}
  fail: &long
    route: [[0 m, 0 m, 0 m], [24 m, 0 m, 0 m]]
    supports: [{point: [0 m, 0 m, 0 m], acts_as: anchor}, {point: [24 m, 0 m, 0 m], acts_as: anchor}]
  limit: {allowable_stress: 27.53 MPa}
  manual: [{material: hdpe, grade: PE100, schedule: , sdr: 11}, {installation: buried}]
  missing: [{supports: []}, {corrosion_allowance: }]
  not-applicable: {route: , supports: []}

flexibility.expansion:
  es: |
    El rango de tensión entre sus estados de instalación, más caliente y más frío no supera el rango admisible de ASME
    B31.3.

    Este es f (1,25 Sc + 0,25 Sh), con f = 1 hasta 7.000 ciclos. Si se excede, se suma lo que la tensión sostenida deja
    de Sh.
  comments:
    - en: ["The expansion stress range in {it} is {value}; {bound}.", "Make it more flexible, and calculate it again."]
      es: ["El rango de tensión por expansión en {it} es de {value}; {bound}.",
           "Darle más flexibilidad y volver a calcularla."]
  # E α ΔT is 2.4 MPa for each kelvin, against 1.5 × 137 + (137 − 27.5) = 315 MPa.
  given: {<<: *pipe, elastic_modulus: 200 GPa, expansion_coefficient: 12 um/m/K}
  pass: {design_temperature: 60 °C}
  fail: {design_temperature: 190 °C}
  limit: {design_temperature: 151.2 °C}
  missing: {site.ambient_min: }
  not-applicable: {route: , supports: []}

flexibility.occasional:
  es: |
    La tensión sostenida, más la de un sismo, el viento o un golpe de ariete, no supera 1,33 veces la admisible en
    caliente.

    El sismo es de 0,345 g en la dirección horizontal más desfavorable, salvo que el sitio indique más. El roce no lo
    resiste.
  comments:
    - en: ["The occasional stress in {it} is {value}; {bound}.", "Guide it sideways, and calculate it again."]
      es: ["La tensión ocasional en {it} es de {value}; {bound}.", "Guiarla lateralmente y volver a calcularla."]
  # At an anchor the earthquake adds 0.345 of the bending stress of 27.5 MPa, and 0.2 MPa along the pipe: 37.2 MPa.
  given: *pipe
  pass: [{}, {exposure: outdoors, site.wind_speed: 40 m/s}]
  fail: [*long, {site.seismic_coefficient: 3, allowable_stress: 80 MPa}]
  limit: {allowable_stress: 28.0 MPa}
  missing: {exposure: outdoors}
  not-applicable: {route: , supports: []}

flexibility.nozzle-loads:
  es: |
    La fuerza y el momento en la boquilla de un equipo, en operación o detenido, no superan lo que admite su fabricante.

    Si solo lo superan con sismo, viento y golpe de ariete, decide una persona, pues para ellos se suele admitir más.
  comments:
    - en: ["The load of {it} on a nozzle is {value}; {bound}.", "Anchor the pipe near it, or make it more flexible."]
      es: ["La carga de {it} sobre una boquilla es de {value}; {bound}.",
           "Anclar la cañería cerca de ella, o darle más flexibilidad."]
  # Half of its weight is 2.30 kN, and w L²/12 is 3.83 kN m.
  given: {<<: *pipe, start_acts_as: anchor, supports: [{point: [10 m, 0 m, 0 m], acts_as: anchor}]}
  pass: {nozzle_force: 5 kN, nozzle_moment: 5 kN m}
  fail: [{nozzle_force: 2 kN}, {nozzle_moment: 3 kN m}]
  limit: {nozzle_force: 2.3 kN, nozzle_moment: 5 kN m}
  manual: {nozzle_force: 5 kN, nozzle_moment: 4 kN m, site.seismic_coefficient: 1}  # 0.75 × 3.83 × (1 + 1 / 1.4) is 4.9
  missing: [{nozzle_force: 5 kN, wall: , schedule: }, {nozzle_force: 5 kN}]
  not-applicable: {}
