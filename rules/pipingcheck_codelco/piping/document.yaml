document.line-number:
  es: |
    El número de una línea da su diámetro, fluido, área, correlativo y clase, y concuerda con los datos de la línea.
  comments:
    - en: ["The number of {it} says {value}, and its columns say {options}.", "Make them agree."]
      es: ["El número de {it} indica {value} y sus columnas, {options}.", "Hacerlos coincidir."]
    - for: "* ?"
      en: ["The number of {it} lacks one of its five parts.", "Number it with size, fluid, area, sequence and class."]
      es: ["El número de {it} no tiene sus cinco partes.", "Numerarla con diámetro, fluido, área, correlativo y clase."]
  given: {size: 4 in, area: 1000, fluid.id: FW, fluid: FW, class.id: ATN0, class: ATN0}
  pass: [{number: 4”-1000-FW-0160-ATN0-N}, {number: 4"-FW-1000-0160-ATN0, size: 110 mm}]
  fail:
    - {number: 6"-1000-FW-0160-ATN0}
    - {number: 4"-1000-PW-0160-ATN0}
    - {number: 4"-2000-FW-0160-ATN0}
    - {number: 4"-1000-FW-0160-CS1}
    - {number: 4"-FW-0160-ATN0}
    - {number: Main}
  missing: {}

document.line-list:
  es: |
    Desde la factibilidad, el listado da de cada línea sus extremos, área, diámetro, clase, caudal y velocidad de
    diseño, presión y temperatura de operación, densidad, presión de prueba, color y P&ID.

    Una celda vacía es un dato faltante, salvo las presiones de un canal y el diámetro de una canaleta.
    La regla no se cumple si el listado dice que la línea no tiene P&ID o color.
  comments:
    - en: ["{it} has no {what} in the line list.", "Complete the list."]
      es: ["{it} no tiene {what} en el listado de líneas.", "Completar el listado."]
  given: {origin: TK-1, destination: P-1, area: 320, size: 4 in, class.material: hdpe, flow: 50 m3/h, stated.velocity: 2 m/s, operating_pressure: 3 bar, temperature: 20 °C, density: 1000 kg/m3, test_pressure: 9 bar, colour_code: green, pid: PID-1}
  pass: {}
  fail: [{pid: none}, {colour_code: none}]
  missing: [{origin: }, {density: , service: water}, {stated.velocity: }, {test_pressure: HOLD}]
  not-applicable: {project.stage: basic}

document.deliverables:
  es: |
    Los planos usan la simbología estándar, y se emiten los listados de materiales, válvulas, soportes, ítems especiales
    y tie-ins.
