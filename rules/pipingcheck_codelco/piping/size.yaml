size.banned-diameter:
  es: |
    No se usa cañería de 3/8, 1 1/4, 2 1/2, 3 1/2, 5, 7 ni 9 pulg.

    Registre la aprobación del mandante como excepción. El plástico métrico cuenta por su equivalente en pulgadas.
    Una derivación, un drenaje o un venteo del listado representa la cañería de su diámetro.
  comments:
    - en: ["{it} is {value}, a size that the criterion rules out.",
           "Use an allowed size, or obtain the owner's approval."]
      es: ["{it} es de {value}, diámetro que el criterio no admite.",
           "Usar un diámetro admitido u obtener la aprobación del mandante."]
  pass: [{size: 4 in}, {size: 110 mm, material: hdpe}]
  fail:
    - {size: 3/8 in}
    - {size: 1 1/4 in}
    - {size: DN65}
    - {size: 3 1/2 in}
    - {size: 5 in}
    - {size: 7 in}
    - {size: 9 in}
    - {size: 75 mm}
  missing: [{}, {size: 40 mm}]
  not-applicable: {width: 1 m}

size.buried-minimum:
  es: |
    La cañería enterrada es de 2 pulg o más.
  comments:
    - en: ["{it} is buried and is only {value}; {bound}.", "Use a larger size, or run it above ground."]
      es: ["{it} va enterrada y es de solo {value}; {bound}.", "Aumentar el diámetro o tenderla sobre el terreno."]
  given: {installation: buried, size: 4 in}
  pass: [{}, {size: 8 in, installation: }]
  fail:
    - {size: 1 1/2 in}
    - {size: 50 mm, material: hdpe}
    - {size: 1 in, installation: tunnel, tunnels: [{mounting: buried}]}
    - {size: 1 in, installation: , cover: 1 m}
    - {size: 1 in, installation: under-slab}
    - {size: 1 in, installation: grade, crossings: [{kind: road, cover: 1 m}], second: cover}
  limit: [{size: 2 in}]
  missing: [{size: }, {size: 1 in, installation: }]
  not-applicable: {installation: rack}

size.overhead-minimum:
  es: |
    La cañería aérea o en parrón es de 2 pulg o más, o de 3/4 pulg en tramos de hasta 6 m. Se exceptúan las tomas de
    instrumentos y el aire a una válvula de control.
  comments:
    - en: ["{it} runs overhead and is only {value}; {bound}, save in short runs.", "Use a larger size."]
      es: ["{it} es aérea y de solo {value}; {bound}, salvo en tramos cortos.", "Aumentar el diámetro."]
  given: {installation: rack, size: 1 in, length: 20 m}
  pass:
    - {size: 3 in, length: }
    - {length: 3 m}
    - {length: 3 m, origin: M, other.origin: TK-1, other.size: 4 in, other.length: 100 m}
  fail:
    - {}
    - {installation: overhead}
    - {size: 1/2 in, length: }
    - {installation: grade, racks: [{}]}
  limit: [{size: 2 in}, {size: 3/4 in, length: 2 m}, {length: 6 m}, {length: 19.68503937 ft}]
  missing: {length: }
  not-applicable:
    - {installation: grade}
    - {role: instrument}
    - {destination: PIT-101}
    - {service: air, destination: FV-101}

size.absolute-minimum:
  es: |
    Ninguna cañería baja de 3/4 pulg, salvo vapor, conexiones de instrumentos y equipos, y aire a válvulas de control.

    6.2.5.5.1 admite 1/2 pulg para un solo artefacto de agua potable. Una línea menor que llega a un instrumento, o el
    aire que llega a una válvula de control, no necesita función. Se le pide a la que lleva un instrumento o entra a una
    bomba, y al aire de instrumentación sin destino.
  comments:
    - en: ["{it} is only {value}; {bound}.", "Use a larger size."]
      es: ["{it} es de solo {value}; {bound}.", "Aumentar el diámetro."]
  given: {service: water, size: 1/2 in}
  pass: {size: 2 in}
  fail:
    - {}
    - {role: valve-air}
    - {destination: FV-101}
    - {service: instrument-air, role: general}
  limit: {size: 3/4 in}
  missing:
    - {size: }
    - {service: }
    - {service: instrument-air}
    - {destination: P-101}
    - {fittings: [{type: instrument}]}
  not-applicable:
    - {service: steam}
    - {role: instrument}
    - {role: valve-air, service: instrument-air}
    - {role: equipment-connection}
    - {service: potable-water, fixtures: 1}
    - {destination: PT-101}
    - {destination: X1, other.size: 6 in, fittings: [{id: X1, line: M, type: instrument}]}
    - {service: air, destination: 320-FV-101}
    - {service: air, destination: V1, other.size: 6 in, valves: [{id: V1, line: M, operator: pneumatic}]}
