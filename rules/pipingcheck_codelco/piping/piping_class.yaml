given: {service: water}

design.code:
  es: |
    La cañería de planta y la de fluidos corrosivos se diseña con ASME B31.3; los pipelines y las pulpas, con B31.4.

    Un pipeline corrosivo, y toda línea de combustible, puede usar cualquiera de los dos. El vapor puede usar B31.1. A
    una línea que solo hereda B31.4, de una clase que también sirve a pulpa o a un pipeline, se le pide su función.
  comments:
    - en: ["{it} is designed to ASME {value}; its service calls for {options}.", "Specify ASME {options}, and check the wall again under it."]
      es: ["{it} se diseña según ASME {value}; su servicio pide {options}.", "Especificar ASME {options} y volver a verificar el espesor con ese código."]
  pass:
    - {code: B31.3}
    - {code: B31.4, service: slurry}
    - {code: B31.4, role: pipeline}
    - {code: B31.1, service: steam}
    - {code: B31.3, service: acid, role: pipeline}
    - {code: B31.4, service: fuel}
  fail:
    - {code: B31.4}
    - {code: B31.3, service: slurry}
    - {code: B31.4, service: acid}
    - {code: B31.1, service: fuel}
    - {class.code: B31.4}
    - {code: B31.4, class.services: [water, slurry]}
  missing:
    - {}
    - {class.code: B31.4, class.services: [water, slurry]}
    - {class.code: B31.4, other.class: C, other.service: slurry}
    - {class.code: B31.4, other.class: C, other.length: 2 km}
  not-applicable: {regime: free-surface}

design.inputs:
  es: |
    El diseño parte de datos de proceso, factores de diseño y vida útil declarados, y pondera mantención y costo.
  given: {service: }

class.assigned:
  es: |
    Cada línea tiene una clase del proyecto, y su diámetro, servicio, presión y temperatura caben en ella.

    Su material, revestimiento, espesor, sobreespesor y flanges son los de la clase; otro grado es una advertencia. A
    superficie libre no se revisa la presión, y lo demás solo en lo que se informe.
  comments:
    - en: ["The class of {it} is not defined in the project.",
           "Use a defined class, or add this one to the specification."]
      es: ["La clase de {it} no está definida en el proyecto.",
           "Usar una clase definida o incorporarla a la especificación."]
    - for: "service"
      en: ["{it} carries {value}, and its class is only for {options}.", "Assign a class for this service."]
      es: ["{it} conduce {value} y su clase es solo para {options}.", "Asignar una clase apta para este servicio."]
    - for: "size"
      en: ["{it} is {value}, outside its class's sizes; {bound}.", "Assign a class that has this size."]
      es: ["{it} es de {value}, fuera de los diámetros de su clase; {bound}.",
           "Asignar una clase que tenga este diámetro."]
    - for: "temperature"
      en: ["{it} operates at {value}, and its class goes only to {limit}.", "Assign a higher class."]
      es: ["{it} opera a {value}, y su clase llega solo a {limit}.", "Asignar una clase superior."]
    - for: "working_"
      en: ["{it} operates at {value}, and its class goes only to {limit}.", "Assign a higher class."]
      es: ["{it} opera a {value}, y su clase llega solo a {limit}.", "Asignar una clase superior."]
    - for: "operating_"
      en: ["{it} operates at {value}, and its class goes only to {limit}.", "Assign a higher class."]
      es: ["{it} opera a {value}, y su clase llega solo a {limit}.", "Asignar una clase superior."]
    - for: "design_"
      en: ["{it} is designed for {value}, and its class goes only to {limit}.", "Assign a higher class."]
      es: ["{it} está diseñada para {value} y su clase llega solo a {limit}.", "Asignar una clase superior."]
    - for: "wall"
      en: ["{it} has a wall of {value}, and its class has {limit}.", "Follow its class, or assign another."]
      es: ["{it} tiene un espesor de {value} y su clase, de {limit}.", "Respetar su clase o asignar otra."]
    - for: "material"
      en: ["{it} is {value}, and its class is {options}.", "Follow its class, or assign another."]
      es: ["{it} es de {value} y su clase es de {options}.", "Respetar su clase o asignar otra."]
    - for: "lining"
      en: ["The lining of {it} is {value}, and its class's is {options}.", "Follow its class, or assign another."]
      es: ["El revestimiento de {it} es {value} y el de su clase, {options}.", "Respetar su clase o asignar otra."]
    - for: "grade"
      en: ["{it} is of grade {value}, and its class is {options}.", "Follow its class, or assign another."]
      es: ["{it} es de grado {value} y su clase es de {options}.", "Respetar su clase o asignar otra."]
    - for: "corrosion_"
      en: ["{it} has an allowance of {value}, and its class has {limit}.", "Follow its class, or assign another."]
      es: ["{it} tiene un sobreespesor de {value} y su clase, de {limit}.", "Respetar su clase o asignar otra."]
    - for: "flange_class"
      en: ["{it} has class {value} flanges, and its class has {limit}.", "Follow its class, or assign another."]
      es: ["{it} tiene flanges clase {value} y su clase indica {limit}.", "Respetar su clase o asignar otra."]
  given: {size: 4 in, design_pressure: 5 bar, design_temperature: 40 °C, class.services: water, class.min_size: 2 in, class.max_size: 12 in, class.max_pressure: 10 bar, class.max_temperature: 60 °C}
  pass: [{}, {service: instrument-air, class.services: air}, {class.max_temperature: , class.max_pressure_at: 40 °C}]
  fail:
    - {service: acid}
    - {size: 14 in}
    - {service: air, class.services: instrument-air}
    - {service: acid, regime: free-surface, second: services}
    - {material: pvc, class.material: carbon-steel, second: material}
    - {flange_class: 150, class.flange_class: 300, second: flange_class}
  limit: [{size: 2 in}, {size: 12 in}, {design_pressure: 1 MPa}, {design_temperature: 60 °C}]
  missing: [{class.max_size: }, {class: }, {class.max_temperature: , class.max_pressure_at: 38 °C}]
  not-applicable: {regime: free-surface, class.services: }

class.flange-rating:
  es: |
    La clase de los flanges soporta la presión de diseño a la temperatura de diseño, según ASME B16.5.

    Una clase de cañería se evalúa a su propia presión y temperatura máximas.
  comments:
    - en: ["The flanges of {it} hold {value}; {bound}.", "Use a higher flange class."]
      es: ["Los flanges de {it} resisten {value}; {bound}.", "Usar flanges de una clase superior."]
  given: {flange_class: 150, design_temperature: 100 °C}
  pass: {design_pressure: 10 bar}
  fail:
    - {design_pressure: 19 bar}
    - {subject: classes, service: , design_temperature: , material: carbon-steel, min_size: 2 in, max_size: 4 in,
       max_pressure: 19 bar, max_temperature: 100 °C}
  limit: [{design_pressure: 17.7 bar}, {design_pressure: 13.3 bar, material: stainless-steel}]
  missing: [{}, {design_pressure: 10 bar, flange_class: }]
  not-applicable: {flange_class: , gasket: none}

class.pressure-break:
  es: |
    Un arranque conserva la clase de su matriz, si es superior, hasta su primera válvula de corte y su primera válvula
    de retención.

    Lo mismo rige para una línea de planta que sigue a otra de clase superior, o que descarga en ella. Una válvula sin
    clase resiste la presión de esa línea. Si esa válvula de corte está a más de 10 m, valor nuestro, la línea misma
    debe tener esa clase.
  comments:
    - for: "flange_class"
      en: ["{it} is class {value} as far as its first block valve, and the line that it meets is class {limit}.",
           "Keep that class up to that valve, or move the valve to the break."]
      es: ["{it} es clase {value} hasta su primera válvula de corte, y la línea con que empalma, clase {limit}.",
           "Mantener esa clase hasta esa válvula, o llevar la válvula al empalme."]
    - en: ["A first valve of {it} is class {value}, and the line that it meets is class {limit}.",
           "Keep that class through that valve."]
      es: ["Una primera válvula de {it} es clase {value} y la línea con que empalma, clase {limit}.",
           "Mantener esa clase hasta esa válvula."]
    - for: "block valve"
      en: ["{it} meets a higher class with no block valve.", "Add one where they meet."]
      es: ["{it} empalma con una clase superior sin válvula de corte.", "Agregar una en el empalme."]
    - for: "rating of its"
      en: ["A first valve of {it} is rated for {value}, and the line that it shuts off takes {limit}.",
           "Specify that valve for that pressure."]
      es: ["Una primera válvula de {it} admite {value}, y la línea que aísla recibe {limit}.",
           "Especificar esa válvula para esa presión."]
  given: {header: M, flange_class: 150, other.flange_class: 300, valves: [{duty: block, pressure_class: 300, at: 1 m}, {duty: block, at: 5 m}]}
  pass:
    - {}
    - {other.design_pressure: 4000 kPa, valves: [{duty: block, rated_pressure: 5000 kPa}]}
  fail:
    - {valves: [{duty: block}]}
    - {valves: [{duty: block, pressure_class: 300}, {type: check}]}
    - {valves: []}
    - {other.design_pressure: 4000 kPa, flange_class: 300, valves: [{duty: block, rated_pressure: 2500 kPa}]}
    - {header: , origin: M, other.origin: TK-1, valves: [{duty: block}]}
    - {header: , destination: M, other.origin: TK-1, valves: [{duty: block, pressure_class: 300}, {type: check}]}
    - {flange_class: , material: hdpe, valves: [{duty: block, pressure_class: 150}]}
  limit: {other.flange_class: 300}
  missing: {valves: [], project.valve_list: partial}
  not-applicable: [{other.flange_class: 150}, {header: }]

# By B31.3, 20 in A106-B at 4000 kPa needs (4 x 508 / (2 (138 + 1.6)) + 1.6) / 0.875 = 10.1 mm, and STD has 9.53 mm.
class.wall:
  es: |
    En cada uno de sus diámetros, la pared de una clase resiste la presión máxima de la propia clase a su temperatura
    máxima.
  comments:
    - for: "wall"
      en: ["The wall of {it} is {value}, too thin for its pressure; {bound}.", "Use a heavier schedule."]
      es: ["El espesor de {it} es de {value}, insuficiente para su presión; {bound}.", "Usar un schedule mayor."]
    - en: ["The pipe of {it} holds {value}; {bound}.", "Use a heavier wall, or lower the class's pressure limit."]
      es: ["La cañería de {it} resiste {value}; {bound}.", "Usar una pared más gruesa o bajar el límite de la clase."]
  given: {service: , material: carbon-steel, grade: A106-B, code: B31.3, corrosion_allowance: 1.6 mm, max_temperature: 38 °C,
          min_size: 2 in, max_size: 20 in, schedule: STD, max_pressure: 4000 kPa}
  pass: [{max_size: 16 in}, {schedule: XS}]
  fail:
    - {}
    - {schedule: , ranges: [{max_size: 2 in, schedule: 160}, {min_size: 3 in, max_size: 20 in, schedule: STD}]}
    - {material: hdpe, grade: PE100, schedule: , sdr: 17, max_temperature: 20 °C, max_pressure: 1100 kPa}
  limit: {max_pressure: 1000 kPa, material: hdpe, grade: PE100, schedule: , sdr: 17, max_temperature: 20 °C}
  missing: [{grade: }, {schedule: XS, corrosion_allowance: }]
  not-applicable: {max_pressure: }
