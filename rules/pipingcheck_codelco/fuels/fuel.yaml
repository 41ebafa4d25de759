fuel.standards:
  es: |
    Los sistemas de combustible y gas siguen los decretos y las normas NFPA y NCC que nombran las cláusulas, y están
    inscritos.
  given: {service: gas}
  not-applicable: {service: water}

fuel.risk-workshop:
  es: |
    Consta un taller de riesgo de incendio para cada combustible.
  given: {service: fuel}
  not-applicable: {service: water}

fuel.surface-route:
  es: |
    Una línea de combustible en superficie está señalizada, separada de otras obras y protegida del tráfico, las
    crecidas y los aludes.
  given: {service: fuel, installation: rack}
  not-applicable: {installation: tunnel}

fuel.quality:
  es: |
    El diésel que entra a la mina se inflama sobre 55 °C y tiene a lo más 1 % de azufre.
  comments:
    - en: ["{it} goes into the mine with a {what} of {value}; {bound}.", "Specify a fuel that complies."]
      es: ["{it} entra a la mina con {what} de {value}; {bound}.", "Especificar un combustible que cumpla."]
  given: {service: fuel, line.installation: tunnel, flash_point: 60 °C, sulphur: 15 ppm}
  pass: {}
  fail:
    - {flash_point: 52 °C}
    - {sulphur: 2 %, line.installation: rack, tanks: [{underground: yes}]}
    - {line.installation: grade, flash_point: 50 °C, line.destination: T, tanks: [{id: T, fluid: , underground: yes}], second: destination}
  limit: [{flash_point: 55 °C, is: fail}, {sulphur: 1 %}]
  missing: {sulphur: }
  not-applicable: {line.installation: rack}

fuel.class:
  es: |
    La clase informada de un combustible es la que dan sus puntos de inflamación y de ebullición.
  comments:
    - en: ["{it} is stated as class {value}; by its flash point it is class {options}.", "Correct its class."]
      es: ["{it} se declara clase {value}; por su punto de inflamación es clase {options}.", "Corregir la clase."]
  given: {service: fuel}
  pass:
    - {flash_point: -40 °C, boiling_point: 30 °C, fuel_class: IA}
    - {flash_point: 100 °F, fuel_class: II}
  fail:
    - {flash_point: 58 °C, fuel_class: IIIA}
    - {flash_point: -40 °C, fuel_class: II}
  limit:
    - {boiling_point: 37.8 °C, flash_point: -40 °C, fuel_class: IB}
    - {flash_point: 22.8 °C, boiling_point: 90 °C, fuel_class: IC}
    - {flash_point: 37.8 °C, fuel_class: II}
    - {flash_point: 60 °C, fuel_class: IIIA}
    - {flash_point: 93 °C, fuel_class: IIIB}
  missing: {fuel_class: II}
  not-applicable: {service: water}

fuel.portal-distance:
  es: |
    No se almacena combustible en superficie a menos de 50 m de una bocamina.

    El orgánico, y todo lo demás que arde, se revisa si se informa su distancia.
  comments:
    - en: ["{it} stores fuel {value} from the mine's entrance; {bound}.", "Move it away."]
      es: ["{it} almacena combustible a {value} de la bocamina; {bound}.", "Alejarlo."]
  given: {fluid.service: fuel}
  pass: {portal_distance: 200 m}
  fail:
    - {portal_distance: 30 m}
    - {fluid.service: organic, portal_distance: 20 m, second: portal_distance}
    - {fluid.service: reagent, fluid.hazard: flammable, portal_distance: 20 m, second: portal_distance hazard}
  limit: {portal_distance: 50 m}
  missing: {}
  not-applicable:
    - {underground: yes}
    - {fluid.service: organic, portal_distance: }

fuel.surge-analysis:
  es: |
    Una línea de acero para combustible de más de 400 m tiene análisis de transientes; una de más de 300 m puede
    necesitarlo. Las fórmulas solo sirven en la etapa conceptual.

    El método se revisa en toda línea de combustible que lo indique.
  comments:
    - en: ["No surge analysis fit for this stage is on record for {it}.", "Provide one, by {options}."]
      es: ["{it} no tiene un análisis de golpe de ariete acorde a esta etapa.", "Entregarlo, mediante {options}."]
  given: {service: fuel, material: carbon-steel, length: 1000 m}
  pass: [{surge_analysis: simulation}, {surge_analysis: formula, project.stage: conceptual}]
  fail:
    - {surge_analysis: none}
    - {surge_analysis: formula, project.stage: prefeasibility}
    - {length: 100 m, surge_analysis: formula, project.stage: detailed, second: surge_analysis}
  limit: [{length: 400 m, is: manual}, {length: 300 m, is: not-applicable}]
  missing: {}
  not-applicable: {length: 100 m}

fuel.surge-limit:
  es: |
    Un golpe de ariete en una línea de combustible supera a lo más en 10 % su máxima presión de operación.

    La presión de diseño de la línea se lee como su máxima presión de operación. Es la MPO para la que 6.3.2.3 pide
    diseñar la cañería, y no la presión habitual. Sin tiempo de cierre ni resultado, una detención brusca basta para
    aprobar, y si no, se pide el tiempo de cierre.
  comments:
    - en: ["A surge takes {it} to {value}; {bound}.", "Slow the closure, protect the line, or use a stronger class."]
      es: ["El golpe de ariete lleva a {it} a {value}; {bound}.",
           "Alargar el cierre, proteger la línea o usar una clase superior."]
  given: {service: fuel, length: 1000 m, design_pressure: 1000 kPa}
  pass: {surge_pressure: 900 kPa}
  fail: {surge_pressure: 1300 kPa}
  limit: [{surge_pressure: 1100 kPa}, {length: 400 m, is: not-applicable}]
  missing: {}
  not-applicable: {length: 100 m}

fuel.allowable-pressure:
  es: |
    Con el espesor del final de su vida útil, la tensión de una línea de combustible queda dentro del 72 % de la
    fluencia, y del 79,2 % en un transiente.
  comments:
    - en: ["The {what} of {it} is {value}; {bound}.", "Use a heavier wall or a stronger steel."]
      es: ["La {what} de {it} es de {value}; {bound}.", "Usar más espesor o un acero más resistente."]
  # 2 × (7 − 0.1 × 20) mm × 241 MPa / 100 mm = 24.1 MPa at yield.
  given: {service: fuel, material: carbon-steel, grade: A53-B, outside_diameter: 100 mm, wall: 7 mm, corrosion_rate: 0.1 mm/yr, project.design_life: 20 yr, length: 100 m}
  pass: {operating_pressure: 5 MPa}
  fail:
    - {operating_pressure: 20 MPa}
    - {operating_pressure: 20 MPa, yield_strength: 450 MPa, second: grade}
    - {design_pressure: 20 MPa}
    - {operating_pressure: 5 MPa, upset_pressure: 20 MPa, second: upset_pressure}
  limit:
    - {operating_pressure: 17.352 MPa}
    - {surge_pressure: 19.0872 MPa, operating_pressure: 5 MPa}
    - {length: 400 m, operating_pressure: 5 MPa}
  missing: {operating_pressure: 5 MPa, grade: }
  not-applicable: {service: water}
