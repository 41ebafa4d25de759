# Inlet and outlet are 1 m flumes at 1 m3/s: the critical depth is 0.4671 m, and the critical energy 0.7007 m.
given: {kind: transfer, line.service: slurry, line.width: 1 m, line.flow: 1 m3/s, line.solids_density: 2700 kg/m3, line.temperature: 20 °C}

box.residence-time:
  es: |
    Un cajón retiene un minuto de su caudal máximo, incluida la espuma; un cajón de bombas, dos minutos de espuma.

    Sus entradas se suman, y también sus salidas, salvo las de bombas de reserva.
  comments:
    - en: ["{it} holds its flow for {value}; {bound}.", "Enlarge it."]
      es: ["{it} tiene un tiempo de residencia de {value}; {bound}.", "Aumentar su volumen."]
  pass:
    - {volume: 100 m3}
    - {volume: 100 m3, kind: pump, inlet: , outlet: , line.origin: X, other.origin: X, other.role: drain}
    - {kind: pump, volume: 90 m3, line.slurry_type: concentrate, line.frothy: no}
  fail:
    - {volume: 50 m3}
    - {volume: 100 m3, line.flow_max: 2 m3/s}
    - {volume: 100 m3, kind: pump, inlet: , outlet: , line.origin: X, line.destination: P-1, other.origin: X,
       other.destination: P-2, second: origin}
  limit: [{volume: 60 m3}, {volume: 150 m3, kind: pump, line.frothy: yes, line.froth_factor: 1.25},
          {volume: 75 m3, line.frothy: yes, line.froth_factor: 1.25}]
  missing:
    - {}
    - {kind: pump, volume: 90 m3, line.slurry_type: concentrate}

box.evacuation-velocity:
  es: |
    Con su caudal mínimo, la pulpa baja por el cajón de bomba más rápido de lo que sedimenta su partícula mediana.
  comments:
    - en: ["Solids settle in {it}, where the {what} is {value}; {bound}.", "Narrow that section."]
      es: ["En {it} sedimentan los sólidos, pues la {what} es de {value}; {bound}.", "Reducir esa sección."]
  given: {kind: pump, line.d50: 1 mm}
  pass: {suction_area: 4 m2}
  fail:
    - {suction_area: 12 m2}
    - {suction_area: 4 m2, line.flow_min: 0.2 m3/s}
    - {suction_area: 4 m2, other.flow_min: 0.2 m3/s, second: flow_min}
    - {suction_area: 8 m2, other.d50: 2 mm, second: d50}
  limit: {suction_area: 8.755118776 m2}
  missing: {}
  not-applicable: {kind: transfer}

box.wall-slope:
  es: |
    Las paredes del fondo de un cajón de bomba se inclinan 45° o más.
  comments:
    - en: ["The bottom walls of {it} slope {value}; {bound}.", "Steepen them."]
      es: ["Las paredes del fondo de {it} se inclinan {value}; {bound}.", "Aumentar su inclinación."]
  given: {kind: pump}
  pass: {wall_slope: 60 °}
  fail:
    - {wall_slope: 30 °}
    - {kind: , wall_slope: 30 °}
  limit: {wall_slope: 45 °}
  missing: {}
  not-applicable: {kind: transfer}

box.lining:
  es: |
    Un cajón de bomba lleva 3/8 pulg de goma en molienda y 1/4 pulg en flotación.
  comments:
    - en: ["{it} has {value} of rubber; {bound}.", "Thicken the lining."]
      es: ["{it} tiene {value} de goma; {bound}.", "Aumentar el espesor del revestimiento."]
  given: {kind: pump, process: grinding}
  pass: {lining: 3/8 in}
  fail: [{lining: 1/4 in}, {lining: none}]
  limit: [{lining: 9.5 mm}, {lining: 0.25 in, process: flotation}]
  missing: {}
  not-applicable: {process: other}

box.overflow:
  es: |
    Un cajón de bomba debe tener un rebose que quepa en él. Este evacua el caudal máximo con 90 mm o menos sobre el vertedero.

    6.2.4.5.2 da la fórmula del vertedero, pero no fija límite para cajones de traspaso.
  comments:
    - for: "weir_length >"
      en: ["The weir of {it} is {value} long, which does not fit it; {bound}.", "Enlarge the box, or correct the weir."]
      es: ["El vertedero de {it} mide {value} y no cabe en él; {bound}.", "Agrandar el cajón, o corregir el vertedero."]
    - for: "weir_length ?"
      en: ["{it} has no overflow weir.", "Add one for the highest flow."]
      es: ["{it} no tiene vertedero de rebose.", "Agregar uno para el caudal máximo."]
    - en: ["The overflow of {it} runs {value} deep; {bound}.", "Lengthen the weir."]
      es: ["El rebose de {it} opera con una carga de {value}; {bound}.", "Alargar el vertedero."]
  given: {kind: pump}
  pass: {weir_length: 30 m}
  warn: {weir_length: 2 m}
  fail: {weir_length: none}
  limit: {weir_length: 20.90387227 m}
  missing: {}
  not-applicable: {kind: transfer}

box.submergence:
  es: |
    La succión queda sumergida D (1 + 2,3 Fr) o más.
  comments:
    - en: ["The suction of {it} is submerged {value}; {bound}.", "Raise the lowest level, or widen the outlet."]
      es: ["La succión de {it} tiene una sumergencia de {value}; {bound}.",
           "Subir el nivel mínimo o ampliar la salida."]
  given: {kind: pump, line.width: , line.inner_diameter: 100 mm, line.flow: 0.01570796327 m3/s}
  pass: {submergence: 1 m}
  warn:
    - {submergence: 0.3 m}
    - {submergence: 0.6 m, other.flow_max: 0.03 m3/s, second: flow_max}
  limit: {submergence: 0.5644332752 m}
  missing: {}
  not-applicable: {kind: transfer}

box.fittings:
  es: |
    Un cajón tiene drenaje de apertura rápida, rebose, toma de manguera y boquillas desmontables.

box.drop:
  es: |
    La entrada de un cajón de traspaso queda 0,5 m o más sobre el Bernoulli crítico de la salida.
  comments:
    - en: ["The {what} of {it} is {value}; {bound}.", "Increase it."]
      es: ["La {what} de {it} es de {value}; {bound}.", "Aumentarla."]
  pass: {drop: 2 m}
  warn:
    - {drop: 1 m}
    - {drop: 1.5 m, other.flow_max: 2 m3/s, second: flow_max}  # 1.11 m of critical energy
    - {kind: , drop: 1 m}
  limit: {drop: 1.200704527 m}
  missing: {}
  not-applicable: {kind: pump}

box.width:
  es: |
    Un cajón de traspaso es al menos 2,5 veces más ancho que su entrada y que su salida.
  comments:
    - en: ["The {what} of {it} is {value}; {bound}.", "Enlarge the box."]
      es: ["El {what} de {it} es de {value}; {bound}.", "Ampliar el cajón."]
  pass: {width: 3 m}
  fail:
    - {width: 2 m}
    - {width: 3 m, other.width: 1.5 m}
    - {width: 3 m, lines: [{id: N, origin: X, width: 1.5 m}], second: origin}
    - {width: 2 m, inlet: }
  limit: {width: 2.5 m}
  missing: {}
  not-applicable: {kind: pump}

box.length:
  es: |
    Un cajón de traspaso mide al menos el doble del alcance de su chorro con el caudal máximo.
  comments:
    - en: ["The {what} of {it} is {value}; {bound}.", "Enlarge the box."]
      es: ["El {what} de {it} es de {value}; {bound}.", "Ampliar el cajón."]
  given: {drop: 1.5 m, other.flow: 1.984251315 m3/s, other.slope: 1 %, other.manning_n: 0.01}
  pass:
    - {length: 6 m}
    - {length: 2.8 m, other.width: 0.5 m, other.flow: 600 m3/h, other.slope: 0.2 %, other.manning_n: 0.013}
  fail:
    - {length: 4 m}
    # Subcritical, with hc = 0.225 m: 2 × 4.3 × 1.5 × (0.225 / 1.5)^0.81 is 2.77 m.
    - {length: 2.75 m, other.width: 0.5 m, other.flow: 600 m3/h, other.slope: 0.2 %, other.manning_n: 0.013}
  limit: {length: 5.068181509 m}
  missing: {}
  not-applicable: {kind: pump}

box.outlet-height:
  es: |
    Una salida a superficie libre supera en 20 % o más su Bernoulli crítico con el caudal máximo.
  comments:
    - en: ["The {what} of {it} is {value}; {bound}.", "Increase it."]
      es: ["La {what} de {it} es de {value}; {bound}.", "Aumentarla."]
  pass: {line.wall_height: 1 m}
  fail:
    - {outlet_height: 0.75 m}
    - {line.wall_height: 1 m, other.flow_max: 2 m3/s, second: flow_max}  # it needs 1.33 m
    - {line.wall_height: 1 m, flow: 2 m3/s}
    - {line.wall_height: 0.8 m, outlet_height: 1 m, second: wall_height}
    - {inlet: , line.wall_height: 1 m, other.origin: X, other.wall_height: 0.5 m, second: origin}
  limit: {outlet_height: 0.8408454323 m}
  missing: {}
  not-applicable: {line.width: }

box.cushion:
  es: |
    El colchón mide de 0,5 a 4 veces la altura del torrente, lo que fija el resalto, y el aire llega bajo la napa.

    Debe haberlo. La segunda condición de aireación del original, a < h2, ahogaría la caída; solo se aplica hp < a.
  comments:
    - en: ["The cushion of {it} is {value} times its jet's depth; {bound}.", "Change the cushion's depth."]
      es: ["El colchón de {it} es {value} veces la altura del torrente; {bound}.",
           "Ajustar la profundidad del colchón."]
    - for: "cushion_depth ?"
      en: ["{it} has no cushion of slurry under its outlet.", "Deepen it below the outlet's invert."]
      es: ["{it} no tiene colchón de pulpa bajo su descarga.", "Profundizarlo bajo el radier de la descarga."]
    - for: "pool_depth"
      en: ["No air gets under the nappe in {it}, where the pool is {value} deep; {bound}.", "Increase the drop."]
      es: ["La napa de {it} no se airea, pues bajo ella hay {value} de altura; {bound}.", "Aumentar la caída."]
  pass: {drop: 1.5 m, cushion_depth: 0.5 m}
  fail: {drop: 1.5 m, cushion_depth: 0 m}
  warn: [{drop: 1.5 m, cushion_depth: 0.01 m}, {drop: 0.2 m, cushion_depth: 0.2 m}]
  limit:
    - {cushion_depth: 0.0845514748 m, drop: 1.915448525 m}
    - {cushion_depth: 0.6764117984 m, drop: 1.323588202 m}
  missing: {drop: 1.5 m}
  not-applicable: {kind: pump}

box.freeboard:
  es: |
    Un cajón de traspaso deja de revancha dos alturas de velocidad de la entrada, tres con espuma, y nunca menos de 0,3
    m.
  comments:
    - en: ["{it} has {value} of freeboard; {bound}.", "Raise its walls."]
      es: ["{it} tiene una revancha de {value}; {bound}.", "Aumentar la altura de sus muros."]
  given: {other.flow: , other.stated.velocity: 3 m/s}
  pass: {freeboard: 1 m}
  fail:
    - {freeboard: 0.5 m}
    - {freeboard: 0.2 m, other.stated.velocity: }
  limit:
    - {freeboard: 0.9174311927 m}
    - {freeboard: 1.376146789 m, other.frothy: yes}
    - {freeboard: 0.3 m, other.stated.velocity: 1 m/s}
  missing:
    - {}
    - {freeboard: 1 m, line.slurry_type: concentrate}
  not-applicable: {kind: pump}

box.upflow:
  es: |
    Entre compartimientos, la pulpa sube al menos 25 % más rápido de lo que sedimentan sus partículas más gruesas.
  comments:
    - en: ["Solids settle in {it}, where the {what} is {value}; {bound}.", "Narrow that section."]
      es: ["En {it} sedimentan los sólidos, pues la {what} es de {value}; {bound}.", "Reducir esa sección."]
  given: {line.d95: 1 mm}
  pass: {upflow_area: 4 m2}
  fail:
    - {upflow_area: 9 m2}
    - {upflow_area: 4 m2, other.flow_min: 0.2 m3/s, second: flow_min}
  limit: {upflow_area: 7.004095021 m2}
  missing: {upflow_area: 4 m2, line.d95: }
  not-applicable: {}

box.outlet-vent:
  es: |
    Una salida en cañería tiene un venteo a más de cinco diámetros aguas abajo.
  comments:
    - en: ["The outlet of {it} has no vent.", "Add one, over five diameters downstream."]
      es: ["La salida de {it} no tiene venteo.", "Agregar uno a más de cinco diámetros."]
    - for: "vent_distance"
      en: ["The vent of {it} is {value} from its outlet; {bound}.", "Move it downstream."]
      es: ["El venteo de {it} está a {value} de la salida; {bound}.", "Desplazarlo aguas abajo."]
  given: {line.width: , line.inner_diameter: 400 mm}
  pass: {vent_distance: 3 m}
  fail:
    - {vent_distance: 1 m}
    - {vent_distance: none}
    - {vent_distance: 3 m, valves: [{duty: vent, at: 1 m}], second: at duty}
  limit: {vent_distance: 2 m, is: fail}
  missing: {}
  not-applicable: {line.width: 1 m}
