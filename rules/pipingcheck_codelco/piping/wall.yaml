given: {service: water, material: carbon-steel, temperature: 20 °C, project.design_life: 20 yr, site.atmospheric_pressure: 100 kPa}

wall.steel:
  es: |
    Al fin de su vida útil, la pared de acero aún cumple su código ASME, con la presión de diseño y en un golpe de
    ariete.

    En pulpa sin revestimiento, la corrosión y la abrasión se suman. Las tasas de la tabla 7.1 son referenciales, por lo
    que una pared que solo falla por ellas da una advertencia.
  comments:
    - en: ["The wall of {it} is {value}, too thin for its pressure; {bound}.", "Use a heavier schedule."]
      es: ["El espesor de {it} es de {value}, insuficiente para su presión; {bound}.", "Usar un schedule mayor."]
  given: {grade: A53-B, outside_diameter: 200 mm, corrosion_allowance: 2 mm, design_pressure: 5 MPa}
  pass: {wall: 10 mm}
  fail: [{wall: 6 mm}, {wall: 3 mm, corrosion_allowance: }, {wall: 8 mm, operating_pressure: 9 MPa}]
  limit:
    - {wall: 7.109931858 mm}
    - {wall: 4.881512218 mm, code: B31.4}
    - {wall: 6.881512218 mm, code: B31.4, corrosion_rate: 0.2 mm/yr}
    - {wall: 7.763024435 mm, code: B31.4, surge_pressure: 11 MPa}
  missing:
    - {wall: 10 mm, grade: }
    - {wall: 10 mm, grade: A999}
    - {wall: 10 mm, corrosion_allowance: }
    - {wall: 10 mm, design_temperature: 400 °C}
  not-applicable: {material: hdpe}

wall.plastic:
  es: |
    La cañería plástica soporta, a su temperatura, sus presiones de trabajo y de diseño y cualquier golpe de ariete.
  comments:
    - en: ["The {what} of {it} is {value}; {bound}.", "Use pipe of a higher rating."]
      es: ["La {what} de {it} es de {value}; {bound}.", "Usar cañería de mayor presión nominal."]
  given: {material: hdpe, grade: PE100, size: 110 mm, sdr: 11, operating_pressure: 500 kPa, design_pressure: 1000 kPa}
  pass: {}
  fail:
    - {design_pressure: 2000 kPa}
    - {operating_pressure: 2000 kPa, design_pressure: }
    - {wall: 4 mm, second: size wall}
    - {design_pressure: 2000 kPa, allowable_stress: 12 MPa, second: grade}
  limit:
    - {design_pressure: 16 bar}
    - {operating_pressure: 16 bar}
    - {design_pressure: 11.84 bar, design_temperature: 40 °C}
    - {design_pressure: 10 bar, sdr: , pn: 10}
    - {surge_pressure: 24 bar}
    - {design_pressure: 200 psig, grade: PE4710, size: 4 in, design_temperature: 73 °F}
  missing: [{grade: }, {design_temperature: 60 °C}]
  not-applicable: {material: carbon-steel, size: 4 in}

wall.vacuum:
  es: |
    La pared no colapsa con la menor presión que la línea puede ver.

    Una pared que resiste vacío total no necesita cálculo de transientes. Las succiones y las líneas de combustible
    deben resistirlo. El plástico que cedería en caliente, o con un quinto de su rigidez bajo un vacío permanente, pasa
    a una persona.
  comments:
    - en: ["{it} collapses under a vacuum of {value}; {bound}.", "Use a heavier wall, or add air valves."]
      es: ["{it} colapsa con un vacío de {value}; {bound}.", "Usar una pared más gruesa o agregar ventosas."]
  given: {role: suction, outside_diameter: 1000 mm, corrosion_allowance: 0 mm}
  pass:
    - {wall: 10 mm}
    - {wall: 5 mm, role: pipeline, surge_low_pressure: 0 kPa}
    - {wall: 5 mm, role: general, operating_pressure: -20 kPa}
  fail:
    - {wall: 5 mm}
    - {wall: 5 mm, role: pipeline, surge_low_pressure: -90 kPa}
    - {wall: 5 mm, role: general, operating_pressure: -80 kPa}
    - {service: air, role: , operating_pressure: -80 kPa, wall: 5 mm, second: operating_pressure}
  limit: {site.atmospheric_pressure: 98.12490272 kPa, wall: 6 mm}
  missing: [{}, {wall: 5 mm, role: pipeline}]
  not-applicable: {role: general}

wall.corrosion-allowance:
  es: |
    Sin revestir, el acero al carbono o cualquiera con tasa de corrosión tiene sobreespesor para toda su vida útil.

    Sin `corrosion_rate`, la referencia de 0,13 mm/año sirve para líquidos no corrosivos antes de la ingeniería de
    detalles, y solo advierte. Son corrosivas la pulpa, las aguas servidas y el agua de mar. Un líquido sin
    sobreespesor alguno no cumple.
  comments:
    - en: ["{it} has a corrosion allowance of {value}; for its life {bound}.",
           "Raise the allowance, or support a lower rate with a study."]
      es: ["{it} tiene un sobreespesor de corrosión de {value}; para su vida útil {bound}.",
           "Aumentar el sobreespesor o respaldar una tasa menor con un estudio."]
  given: {project.stage: basic}
  pass: {corrosion_allowance: 3 mm}
  fail: [{corrosion_allowance: 0 mm}, {corrosion_allowance: 1.6 mm, corrosion_rate: 0.1 mm/yr}]
  warn: [{corrosion_allowance: 1.6 mm}, {corrosion_allowance: 1.6 mm, service: acid}]
  limit: [{corrosion_allowance: 2.6 mm}, {corrosion_allowance: 1 mm, corrosion_rate: 0.05 mm/yr}]
  missing:
    - {}
    - {corrosion_allowance: 1.6 mm, project.stage: detailed}
    - {corrosion_allowance: 1.6 mm, service: air}
    - {corrosion_allowance: 3 mm, service: acid}
    - {corrosion_allowance: 3 mm, project.stage: detailed}
  not-applicable: [{lining: epoxy}, {material: stainless-steel}]

wall.abrasion:
  es: |
    El desgaste de una línea de pulpa en su vida útil cabe en su revestimiento o, si no lo tiene, en lo que la corrosión
    deja de su sobreespesor.

    El desgaste se acumula por años, por lo que se toma con el caudal de diseño y no con el máximo.
    La tabla del criterio es para mineral fino: con un d50 sobre 0,5 mm, cifra nuestra, se pide una tasa de ensayo.
  comments:
    - en: ["{it} has {value} to lose to wear; for its life {bound}.",
           "Thicken or change its lining, or plan its replacement."]
      es: ["{it} dispone de {value} para el desgaste; para su vida útil {bound}.",
           "Aumentar o cambiar el revestimiento, o programar su reemplazo."]
  given: {service: slurry, d50: 100 um, lining: rubber, stated.velocity: 2.75 m/s}
  pass: [{lining_thickness: 20 mm}, {lining_thickness: 8 mm, stated.velocity: 1.5 m/s}]
  warn:
    - {lining_thickness: 12 mm}
    - {lining: , corrosion_allowance: 3 mm}
    - {lining_thickness: 20 mm, stated.velocity: , width: 1 m, manning_n: 0.012, flow: 1 m3/s,
       profile: "0 m: 6 m; 100 m: 2 m; 1100 m: 0 m", second: profile}
    - {lining: none, material: hdpe, wall: 12 mm, corrosion_allowance: }
  limit: [{lining_thickness: 16 mm}, {lining_thickness: 2 mm, abrasion_rate: 0.1 mm/yr}]
  manual:
    - {lining_thickness: 6 mm, stated.velocity: 1.5 m/s}
    - {lining_thickness: 6 mm, lining: neoprene}
    - {lining_thickness: 6 mm, stated.velocity: 11 m/s}
  missing: {}
  not-applicable: {service: water}
