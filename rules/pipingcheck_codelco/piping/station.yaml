station.spacing:
  es: |
    Las estaciones de servicio distan a lo más 25 m en edificios de proceso, 50 m junto a correas y 30 m en otros
    lugares.

    6.1.1.13 dice 30 m y 6.1.2.4 dice 25 m; el menor se lee como propio de los edificios de proceso. El valor para
    correas es aproximado, por lo que solo advierte.
  comments:
    - en: ["{it} is {value} from the next; {bound}.", "Add a station."]
      es: ["{it} queda a {value} de la siguiente; {bound}.", "Agregar una estación."]
  given: {kind: water, setting: process-building}
  pass:
    - {distance: 20 m}
    - {setting: , distance: 25 m}
  fail: {distance: 28 m}
  limit: [{distance: 25 m}, {distance: 30 m, setting: other}, {distance: 50 m, setting: conveyor}]
  missing: {}
  not-applicable: {kind: shower}
  warn: {setting: , distance: 80 m}

station.hose:
  es: |
    Una estación tiene válvula de corte, 15 m de manguera con acople rápido, y alimentación de 1 pulg para agua o 3/4
    pulg para aire.
  comments:
    - en: ["{it} has no {what}.", "Provide it."]
      es: ["A {it} le falta {what}.", "Completar la estación."]
    - for: "hose_length"
      en: ["The hose of {it} is {value} long; {bound}.", "Specify a longer one."]
      es: ["La manguera de {it} mide {value}; {bound}.", "Especificar una más larga."]
    - for: "line.size"
      en: ["{it} is fed in {value}; {bound}.", "Enlarge its feed."]
      es: ["{it} se alimenta en {value}; {bound}.", "Aumentar el diámetro de la alimentación."]
    - for: "line.service"
      en: ["The line that feeds {it} carries {value}, and not what the station is for.", "Correct its kind or its line."]
      es: ["La línea que alimenta {it} lleva {value}, y no el fluido de la estación.", "Corregir su tipo o su línea."]
  given: {kind: water, hose_length: 20 m, line.size: 2 in, quick_coupling: yes, block_valve: yes}
  pass: {}
  fail:
    - {quick_coupling: no}
    - {block_valve: no}
    - {hose_length: 10 m}
    - {kind: , line.service: water, hose_length: 10 m}
    - {kind: air, line.service: water, second: kind service}
  limit: [{hose_length: 15 m}, {line.size: 1 in}, {line.size: 3/4 in, kind: air}]
  missing: {hose_length: }
  not-applicable: {kind: shower}
