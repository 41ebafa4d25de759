# 1,000 m3/h at 20 % by volume is 540 t/h of solids. A size far over the cut all sinks, and one far under it follows the
# water, so with half of each 60 % sinks: 324 t/h, or 120 m3/h, with 160 m3/h of water. That is 280 m3/h at 67 %.
given:
  line.service: slurry
  line.solids_density: 2700 kg/m3
  line.solids_by_weight: 40.34 %
  line.flow: 1000 m3/h
  feed: [L]
  diameter: 20 in
  cut_size: 70 um
  feed_grading: [[0.01 um, 50 %], [2000 um, 50 %]]
  water_recovery: 20 %

cyclones.products:
  es: |
    Las líneas de underflow y overflow de una batería llevan la pulpa y los sólidos que da su balance, dentro de un 5 %.

    El underflow debe ser más espeso que la alimentación. Las baterías que comparten líneas se suman.
  comments:
    - for: "flow in"
      en: ["For {it}, the {what} is {value}, and its balance gives {ours}.", "Make the lines and the balance agree."]
      es: ["En {it} se informa {value} como {what}, y su balance da {ours}.",
           "Hacer concordar las líneas con el balance."]
    - for: "solids in"
      en: ["For {it}, the {what} is {value}, and its balance gives {ours}.", "Make the lines and the balance agree."]
      es: ["En {it} se informa {value} como {what}, y su balance da {ours}.",
           "Hacer concordar las líneas con el balance."]
    - for: "solids by"
      en: ["The underflow of {it} is listed at {value} solids, no thicker than its feed; {bound}.",
           "Correct the fluid of its underflow lines."]
      es: ["El underflow de {it} figura con {value} de sólidos, no más que su alimentación; {bound}.",
           "Corregir el fluido de sus líneas de underflow."]
  given: {underflow: [M], other.flow: 280 m3/h, other.solids_by_weight: 67 %}
  pass: [{}, {underflow: , overflow: [M], other.flow: 720 m3/h, other.solids_by_weight: 25.3 %}]
  warn: [{other.flow: 320 m3/h}, {other.solids_by_weight: 60 %}, {other.solids_by_weight: 35 %, water_recovery: },
         {underflow: , other.origin: X, lines: [{id: N, origin: X, flow: 200 m3/h}], second: origin}]
  limit: {other.flow: 293.9 m3/h, other.solids_by_weight: 66 %}
  missing: {water_recovery: }
  not-applicable: {underflow: }

cyclones.count:
  es: |
    Operan tantos ciclones como requiere la alimentación, y a lo más un décimo adicional. Un quinto de ellos queda de
    reserva, o los que pida el caudal máximo.

    El criterio no tiene método para ciclones. El quinto es una recomendación de Arterburn y se redondea hacia abajo.
    El décimo es nuestro: la presión cae con el cuadrado del caudal.
  comments:
    - for: "operating"
      en: ["{it} runs {value} cyclones; for its feed {bound}.", "Count them again, from its own feed."]
      es: ["{it} opera con {value} ciclones; para su alimentación {bound}.",
           "Recalcular la cantidad con su propia alimentación."]
    - for: "standby"
      en: ["{it} has {value} cyclones on standby; {bound}.", "Add standby cyclones."]
      es: ["{it} tiene {value} ciclones de reserva; {bound}.", "Agregar ciclones de reserva."]
  given: {unit_capacity: 100 m3/h, operating: 10, standby: 2}
  pass: {standby: 3}
  warn:
    - {operating: 9}
    - {operating: 12}
    - {standby: 1}
    - {other.flow: 800 m3/h, other.destination: X, second: destination}
    - {feed_flow: 1000 m3/h, line.flow: 1500 m3/h, second: feed flow}
    - {standby: 0, unit_capacity: }
  limit: [{operating: 10}, {operating: 11}, {standby: 2}]
  missing: {unit_capacity: }
  not-applicable: {operating: , standby: }

cyclones.apex:
  es: |
    El ápex evacua el underflow de un ciclón, también con el caudal máximo, y mide entre 10 y 35 % de su diámetro.
  comments:
    - en: ["The apex of {it} is {value}; {bound}.", "Choose another apex."]
      es: ["El ápex de {it} es de {value}; {bound}.", "Seleccionar otro ápex."]
  # 70 m3/h at 2 m/s needs 111 mm.
  given: {operating: 4}
  pass: [{apex: 5 in}, {apex: 5 in, line.flow_max: 1400 m3/h, standby: 2}]
  warn:
    - {apex: 4 in}
    - {apex: 8 in}
    - {apex: 1.9 in, operating: 40}
    - {apex: 5 in, line.flow_max: 1400 m3/h, standby: 0, second: flow_max feed}  # 98 m3/h need 132 mm
    - {apex: 5 in, standby: 0, underflow: [M], other.flow: 280 m3/h, other.flow_max: 400 m3/h,
       second: flow flow_max underflow}
  limit: [{apex: 7 in}, {apex: 2 in, operating: 40}]
  missing: {apex: 5 in, water_recovery: }
  not-applicable: {}
