route.under-slab:
  es: |
    Ninguna cañería pasa bajo una losa de piso.
  comments:
    - en: ["{it} runs under a floor slab, which is never allowed.", "Reroute it."]
      es: ["{it} pasa bajo una losa de piso, lo que no se admite en ningún caso.", "Cambiar su trazado."]
  pass: {installation: rack}
  fail: {installation: bajo losa}
  missing: {}

route.second-choice:
  es: |
    Llevar una línea en trinchera, en túnel o enterrada está justificado.
  given: {installation: buried}
  not-applicable: {installation: rack}
  missing:
    - {}
    - {installation: grade, tunnels: [{mounting: buried}]}

route.bedding:
  es: |
    La cañería apoyada en el terreno tiene una cama de 100 mm o más, con granos de hasta 1/2 pulg.

    Una línea sobre terreno con algún soporte que no sea un anclaje no se apoya en él. Si se informa una cama, se revisa
    de todos modos. También se revisa la cama que se informe para cañería enterrada.
  comments:
    - en: ["The bedding under {it} is {value} thick; {bound}.", "Deepen it."]
      es: ["La cama de apoyo de {it} es de {value}; {bound}.", "Aumentar su espesor."]
    - for: "bedding_grain"
      en: ["The bedding under {it} has grains of {value}; {bound}.", "Specify finer material."]
      es: ["La cama de apoyo de {it} tiene granos de {value}; {bound}.", "Especificar un material más fino."]
  given: {installation: grade, bedding: 150 mm, bedding_grain: 10 mm}
  pass: {}
  fail:
    - {bedding: none}
    - {bedding_grain: 1 in}
    - {bedding: 50 mm, supports: [{}], second: bedding}
    - {installation: buried, bedding: 50 mm, bedding_grain: , second: bedding}
    - {installation: , bedding: 50 mm}
  limit: [{bedding: 10 cm}, {bedding_grain: 0.5 in}]
  missing: {bedding: }
  not-applicable: [{installation: rack}, {supports: [{}], bedding: }]

route.stagnant-zones:
  es: |
    Las líneas que pueden congelarse, sedimentar o formar condensado corrosivo no tienen bolsones.

    Un trazado lo resuelve. Un bolsón es una advertencia si lleva pulpa o no tiene drenaje; uno con drenaje y un extremo
    ciego pasan a revisión de una persona.
  given: {service: slurry}
  limit: {site.ambient_min: 0 °C, service: water, is: not-applicable}
  not-applicable: {service: air}
