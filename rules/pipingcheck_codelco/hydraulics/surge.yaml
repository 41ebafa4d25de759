given: {service: water, role: pipeline, temperature: 20 °C, site.atmospheric_pressure: 100 kPa}

surge.analysis:
  es: |
    Un pipeline tiene análisis de transientes. Las fórmulas sirven hasta la prefactibilidad; después se necesita una
    simulación.

    El método se revisa en toda línea que lo indique. A una impulsión de más de 400 m, el largo que 6.3.2.2.4 fija para
    combustible, se le pide su análisis; si no lo tiene, la revisa una persona, igual que a toda línea
    de ese largo que declare no tenerlo.
  comments:
    - en: ["No surge analysis fit for this stage is on record for {it}.", "Provide one, by {options}."]
      es: ["{it} no tiene un análisis de golpe de ariete acorde a esta etapa.", "Entregarlo, mediante {options}."]
  pass: [{surge_analysis: simulation}, {surge_analysis: formula, project.stage: prefeasibility}]
  fail:
    - {surge_analysis: none}
    - {surge_analysis: formula, project.stage: basic}
    - {role: , length: 100 m, surge_analysis: formula, project.stage: detailed, second: surge_analysis}
  missing:
    - {}
    - {surge_analysis: formula, project.stage: }
    - {role: , length: 900 m, origin: P-1, surge_analysis: }
  not-applicable: {role: general}
  manual: {role: , length: 900 m, origin: P-1, surge_analysis: none}

surge.overpressure:
  es: |
    La presión máxima de un transiente no supera lo que resisten brevemente la cañería, los flanges y las válvulas
    listadas.

    6.2.5.2 invierte los dos casos; un cierre dentro de 2L/a se lee como rápido (Joukowsky) y uno más largo como lento
    (Michaud). Una línea protegida se evalúa por su presión simulada, no por tener un dispositivo. Sin protección
    descrita, se revisa la mayor entre ella y nuestra estimación. Si simulamos la línea, nuestra envolvente reemplaza a
    las fórmulas. El HDPE admite 1,5 veces su presión nominal.
  comments:
    - en: ["A surge takes {it} to {value}; {bound}.", "Slow the closure, protect the line, or use a stronger class."]
      es: ["El golpe de ariete lleva a {it} a {value}; {bound}.",
           "Alargar el cierre, proteger la línea o usar una clase superior."]
  # In this HDPE the wave runs at 361 m/s, so stopping 3.0 m/s adds 1,080 kPa.
  given: {material: hdpe, grade: PE100, size: 250 mm, sdr: 11, flow: 355 m3/h, length: 1000 m, operating_pressure: 1500 kPa,
          flange_class: 300}
  pass: [{operating_pressure: 1200 kPa}, {closure_time: 12 s}]
  fail: [{}, {closure_time: 5 s}, {surge_protection: relief-valve, surge_pressure: 3000 kPa}]
  limit: {surge_pressure: 2400 kPa, surge_protection: relief-valve}
  missing:
    - {surge_protection: relief-valve}
    - {operating_pressure: }
    - {role: , length: 900 m, surge_analysis: simulation, operating_pressure: , flow: }
  not-applicable: {role: general}

surge.column-separation:
  es: |
    La presión mínima en un transiente no baja de la presión de vapor.

    Un valor simulado se revisa en cualquier línea, pero solo reemplaza nuestra estimación si se describe una
    protección. La cláusula menciona también una atmósfera como mínimo; se lee como meta de diseño, no como límite.
  comments:
    - en: ["A surge takes {it} down to {value}, and its column parts; {bound}.",
           "Protect the line, and simulate it again."]
      es: ["El golpe de ariete baja la presión de {it} a {value} y la columna se separa; {bound}.",
           "Proteger la línea y repetir la simulación."]
  given: {material: hdpe, size: 250 mm, sdr: 11, flow: 355 m3/h, length: 1 m, slope: 0 %, vapour_pressure: 2 kPa}
  pass: {operating_pressure: 1200 kPa}
  fail:
    - {operating_pressure: 800 kPa}
    - {surge_low_pressure: -80 kPa, temperature: 80 °C}
  limit: {surge_low_pressure: -98 kPa}
  missing: [{}, {operating_pressure: 1200 kPa, surge_protection: surge-vessel}]
  not-applicable: {role: general}

surge.slurry-devices:
  es: |
    Una línea de pulpa toma el golpe de ariete con su pared, sin dispositivos que los sólidos puedan embancar.
  comments:
    - en: ["{it} relies on a surge device that slurry can plug ({value}).", "Take the surge in the wall."]
      es: ["{it} depende de un dispositivo que la pulpa puede obstruir ({value}).",
           "Resistir el golpe de ariete con el espesor de pared."]
  given: {service: slurry}
  pass: {surge_protection: none}
  warn: {surge_protection: relief-valve}
  missing: {}
  not-applicable: {service: water}

surge.reverse-flow:
  es: |
    Toda bomba de un pipeline soporta sin daño el flujo en reversa de un golpe de ariete.

    Lo resuelve nuestra simulación de su detención, si se conocen su velocidad y sus válvulas: una válvula de retención
    listada le impide girar en reversa, o no supera la velocidad inversa que admite su fabricante. No se supone que la
    válvula de retención falle.
  given: {role: pipeline, service: water}
  not-applicable: {role: general}
