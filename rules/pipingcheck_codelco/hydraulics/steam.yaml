given: {service: steam, temperature: 20 °C, operating_pressure: 600 kPa, site.atmospheric_pressure: 100 kPa, inner_diameter: 100 mm}

velocity.steam:
  es: |
    El vapor saturado llega a 30 m/s hasta 350 kPa y a 50 m/s hasta 1400 kPa; sobrecalentado y a más presión, a 75 m/s.

    La tabla omite el vapor sobrecalentado a baja presión y el saturado a alta. Ahí, una velocidad entre ambos límites
    pasa a revisión manual.
  comments:
    - en: ["{it} runs at {value}; {bound}.", "Change its size, or justify the velocity."]
      es: ["La velocidad en {it} es de {value}; {bound}.", "Cambiar el diámetro o justificar la velocidad."]
  given: {temperature: }
  pass: {flow: 2 t/h}
  fail:
    - {flow: 8 t/h}
    - {stated.velocity: 80 m/s, operating_pressure: 2000 kPa}
    - {flow: 2 t/h, stated.velocity: 60 m/s}
    - {operating_pressure: , stated.velocity: 90 m/s}
  limit:
    - {stated.velocity: 30 m/s, operating_pressure: 350 kPa}
    - {stated.velocity: 50 m/s, operating_pressure: 351 kPa}
    - {stated.velocity: 75 m/s, operating_pressure: 1400 kPa, temperature: 300 °C}
    - {operating_pressure: 1400 kPa, stated.velocity: 60 m/s, is: fail}
    - {temperature: 169.8 °C, stated.velocity: 60 m/s, is: fail}  # saturation at 700 kPa(a) is 164.95 °C
  manual:
    - {stated.velocity: 60 m/s, operating_pressure: 2000 kPa}
    - {stated.velocity: 60 m/s, temperature: 170.1 °C}
  missing: {}
  not-applicable: {service: air}

steam.pressure-drop:
  es: |
    A pleno caudal, el vapor pierde a lo más 10 % de su presión manométrica de entrada.
  comments:
    - en: ["{it} loses {value}; {bound}.", "Use a larger size."]
      es: ["{it} pierde {value}; {bound}.", "Aumentar el diámetro."]
  given: {density: 10 kg/m3, viscosity: 1 cP, roughness: 0.05 mm, length: 0 m, flow: 0.07853981634 m3/s}
  pass: {k_total: 50}
  fail: {k_total: 200}
  limit: {k_total: 114.8571429}
  missing: {length: }
  not-applicable: {service: air}

steam.slope:
  es: |
    Las matrices de vapor, y los ramales con ramales propios, bajan 1 por mil o más en el sentido del flujo.
  comments:
    - en: ["The slope of {it} is {value}; {bound}.", "Regrade it."]
      es: ["La pendiente de {it} es de {value}; {bound}.", "Corregir la pendiente."]
  pass: {slope: "1:500"}
  fail: {slope: "1:2000"}
  limit: {slope: 0.1 %}
  missing: {}
  not-applicable:
    - {header: M}
    - {slope: 0 %, role: instrument}

steam.branch:
  es: |
    Un arranque de vapor tiene compuerta con flanges junto a la matriz, doble corte con purga, retención y el diámetro
    mínimo de la cláusula.

    Ese diámetro es ilegible en el original, por lo que se declara con lo demás. El listado de válvulas puede desmentir
    una declaración. Una pierna de condensado no es un arranque.
  comments:
    - for: "type of"
      en: ["The first block valve of {it} is a {value} valve.", "Use a flanged gate valve."]
      es: ["La primera válvula de corte de {it} es de tipo {value}.", "Usar una válvula de compuerta con flanges."]
    - for: "ends of"
      en: ["The first block valve of {it} is {value}.", "Use a flanged gate valve."]
      es: ["La primera válvula de corte de {it} tiene extremos de tipo {value}.",
           "Usar una válvula de compuerta con flanges."]
  given: {header: M}
  not-applicable: [{header: }, {role: drain}]
  fail:
    - {declarations: [{rule: steam.branch, evidence: none}]}
    - {valves: [{duty: block, type: ball}]}
    - {project.valve_list: complete, valves: [{duty: block, type: gate, ends: flanged}]}

steam.trap-assembly:
  es: |
    Cada trampa de vapor tiene válvula de prueba, filtro y retención.

    Un listado completo de válvulas que tenga la trampa, y ninguna retención junto a ella, desmiente la declaración.
  not-applicable: [{service: air}, {service: air, valves: [{type: trap}]}]
  missing:
    - {}
    - {header: M, slope: 1 %, valves: [{type: trap}]}
    - {project.valve_list: complete, valves: [{type: trap}, {type: check}]}
  fail: {project.valve_list: complete, valves: [{type: gate}, {type: trap}], second: valve_list type}

steam.fatigue:
  es: |
    La cañería de alta temperatura se verifica por fatiga.
  given: {service: steam}
  not-applicable: {service: water}
