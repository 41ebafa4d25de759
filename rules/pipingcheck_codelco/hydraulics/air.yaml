given: {service: air, temperature: 20 °C, operating_pressure: 600 kPa, site.atmospheric_pressure: 100 kPa, inner_diameter: 100 mm}

velocity.air:
  es: |
    Las matrices de aire llegan a 76 m/s en vacío, 61 hasta 100 psi y 46 hasta 1000 psi, y a la mitad de la velocidad
    del sonido.

    De cada rango de la cláusula se toma el tope. Los ramales admiten el triple.
  comments:
    - en: ["{it} runs at {value}; {bound}.", "Change its size, or justify the velocity."]
      es: ["La velocidad en {it} es de {value}; {bound}.", "Cambiar el diámetro o justificar la velocidad."]
  pass: [{flow: 3000 Nm3/h}, {stated.velocity: 100 m/s, header: M}]
  warn:
    - {flow: 2000 m3/h}
    - {stated.velocity: 50 m/s, operating_pressure: 101 psig}
    - {flow: 3000 Nm3/h, stated.velocity: 70 m/s}
  limit:
    - {stated.velocity: 61 m/s, operating_pressure: 100 psig}
    - {stated.velocity: 76 m/s, operating_pressure: -30 kPa}
    - {stated.velocity: 46 m/s, operating_pressure: 1000 psig}
    - {stated.velocity: 138 m/s, operating_pressure: 200 psig, header: M}
    - {stated.velocity: 171.6159888 m/s, header: M}
  manual: {stated.velocity: 10 m/s, operating_pressure: 1001 psig}
  missing: {flow: 100 m3/h, operating_pressure: }
  not-applicable: {service: steam}

air.gradient:
  es: |
    Las matrices de aire pierden hasta 0,25 psi cada 100 pies en vacío, 0,5 hasta 100 psi y 2 hasta 1000 psi; los
    ramales, el triple.
  comments:
    - en: ["{it} loses {value}; {bound}.", "Use a larger size."]
      es: ["{it} pierde {value}; {bound}.", "Aumentar el diámetro."]
  # Laminar on purpose: Δp/L = 32 μ V / D² = 3.2 Pa/m for each m/s, with μ = 1 cP.
  given: {density: 0.1 kg/m3, viscosity: 1 cP, roughness: 0.05 mm}
  pass: {flow: 100 m3/h}
  warn: {flow: 2000 m3/h}
  limit:
    - {flow: 0.2775964626 m3/s}
    - {flow: 0.1387982313 m3/s, operating_pressure: -30 kPa}
    - {flow: 1.11038585 m3/s, operating_pressure: 200 psig}
    - {flow: 0.8327893878 m3/s, header: M}
  missing: {}
  not-applicable: {service: water}

air.pressure-drop:
  es: |
    El aire pierde a lo más 10 % de su presión de entrada; una matriz lo cumple con 120 % de su caudal de diseño.

    El 10 % se calcula sobre la presión manométrica, que es la lectura más exigente.
  comments:
    - en: ["{it} loses {value}; {bound}.", "Use a larger size."]
      es: ["{it} pierde {value}; {bound}.", "Aumentar el diámetro."]
  # From 700 to 640 kPa(a), the drop at the inlet's density is (700² − 640²) / 1400 = 57.43 kPa.
  given: {density: 10 kg/m3, viscosity: 1 cP, roughness: 0.05 mm, length: 0 m, flow: 0.07853981634 m3/s}
  pass: {k_total: 50}
  fail: [{k_total: 100}, {k_total: 1e6}]
  limit: [{k_total: 79.76190476}, {k_total: 114.8571429, header: M, other.k_total: 0}]
  missing: {length: }
  not-applicable: {service: water}

air.slope:
  es: |
    Las líneas de aire bajan 0,5 % o más en el sentido del flujo.
  comments:
    - en: ["The slope of {it} is {value}; {bound}.", "Regrade it."]
      es: ["La pendiente de {it} es de {value}; {bound}.", "Corregir la pendiente."]
  pass:
    - {slope: 1 %}
    - {start_elevation: 0 m, end_elevation: 6 m, length: 6 m}
  fail: {slope: -1 %}
  limit: {slope: 0.5 %}
  missing: {}
  not-applicable:
    - {service: water}
    - {slope: 0 %, role: valve-air}

air.dryer:
  es: |
    El aire de instrumentación se seca.
  given: {service: instrument-air}
  not-applicable: {service: air}
  missing: {service: air, size: 1/2 in, inner_diameter: , destination: FV-101}

air.compressor:
  es: |
    La descarga de un compresor se diseña para servicio pulsante, su succión lleva un filtro canastillo para la puesta
    en marcha y el agua de sus camisas tiene indicador visual de caudal.
  given: {service: air}
  not-applicable: {service: water}
