document.duplicate:
  es: |
    Dos líneas no comparten área, fluido y correlativo, ni dos válvulas o bombas comparten tag.

    Las filas de un mismo número que van entre los mismos extremos, o una tras otra, son una sola línea con cambio de
    diámetro o de clase.
  given: {id: 6"-320-PW-001-CS1, origin: TK-1, destination: TK-2}
  pass: [{other.id: 4"-320-PW-002-CS1}, {other.id: 4"-320-PW-001-CS1}]
  fail: {other.id: 4"-320-PW-001-CS1, other.origin: TK-3, other.destination: TK-4}
  missing: {other.id: 4"-320-PW-001-CS1, other.origin: , other.destination: }

document.cross-reference:
  es: |
    Cada línea, clase y bomba que cita una fila está en su listado, y los listados coinciden en qué se conecta con qué.
    La clase de una válvula es la de su línea o, en un cambio de clase, la mayor. Los planos y los listados tienen las
    mismas líneas, válvulas y equipos.

    De un P&ID solo se lee el texto, y ningún símbolo. Una línea falta en él solo si el listado le asigna ese plano. Una
    cañería del listado sin isométrico es una advertencia, si al menos la mitad lo tiene.
  pass: {origin: TK-1, destination: M, other.origin: L, other.destination: TK-2}
  fail:
    - {origin: L}
    - {subject: valves, class: D, line.class: C, classes: [{id: C}, {id: D}]}
    - {subject: pumps, other.origin: TK-1, other.destination: X, line.origin: TK-3, line.destination: TK-2, tanks: [{id: TK-1, fluid: }, {id: TK-2, fluid: }, {id: TK-3, fluid: }],
       second: origin destination}

document.consistency:
  es: |
    El número de una línea coincide con sus columnas, el caudal de una bomba con el de sus líneas, y una válvula no es
    mayor que su línea.

    El caudal nominal de la bomba, solo o por sus unidades en operación, difiere a lo más 10 % del caudal de diseño o
    máximo de su línea. `valve.line-size` evalúa el diámetro de una válvula cuya función se informa. Un dato que dos
    documentos dan con más de 3 % de diferencia es una advertencia, pues cualquiera puede ser el correcto. Un
    isométrico tiene el diámetro y la clase de su línea y los diámetros y tipos de sus válvulas, y un plano numera cada
    línea como su listado.
  comments:
    - en: ["The number of {it} says {value}, and its columns say {options}.", "Make them agree."]
      es: ["El número de {it} indica {value} y sus columnas, {options}.", "Hacerlos coincidir."]
    - for: "* ?"
      en: ["The number of {it} lacks one of its five parts.", "Number it with size, fluid, area, sequence and class."]
      es: ["El número de {it} no tiene sus cinco partes.", "Numerarla con diámetro, fluido, área, correlativo y clase."]
    - for: "size >"
      en: ["{it} is {value}, larger than its line of {limit}.", "Make the lists agree."]
      es: ["{it} es de {value}, mayor que su línea de {limit}.", "Hacer coincidir los listados."]
  pass: [{id: 6"-320-PW-001-CS1, size: 6 in}, {subject: pumps, rated_flow: 100 m3/h, line.flow: 100 m3/h}]
  fail:
    - {id: 6"-320-PW-001-CS1, size: 8 in}
    - {subject: pumps, rated_flow: 160 m3/h, line.flow: 100 m3/h}
    - {subject: valves, size: 8 in, line.size: 6 in}
  limit: {rated_flow: 110 m3/h, subject: pumps, line.flow: 100 m3/h}
  missing: {subject: pumps, rated_flow: 100 m3/h}
  not-applicable: {}
