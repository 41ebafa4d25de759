pipeline.isolation:
  es: |
    Una conducción tiene válvulas de corte en sus estanques y de seccionamiento en su recorrido, cada una en cámara.

    En agua, lo desmiente un listado completo sin ninguna entre los extremos de un tramo de más de 5 km, cifra nuestra.
  comments:
    - en: ["The valve list shows no {what} on {it}.", "Add it, in a chamber."]
      es: ["El listado de válvulas no muestra {what} en {it}.", "Agregarla, en cámara."]
  given: {role: gravity-main}
  not-applicable: {role: general}

pipeline.crossings:
  es: |
    Cada atravieso y empalme de un pipeline está estudiado y tiene sus permisos.
  given: {role: pipeline}
  not-applicable: {role: general}

pipeline.anchors:
  es: |
    Las cargas en los anclajes de un pipeline salen de un análisis de flexibilidad según ASME B31.4.
  given: {role: pipeline}
  not-applicable: {role: general}
  fail:
    - {declarations: [{rule: pipeline.anchors, evidence: none}]}
    - {flexibility_report: none}

pipeline.reservoir-valves:
  es: |
    La válvula de salida de un reservorio tiene operación manual y remota con actuador eléctrico, y su llegada tiene un
    cuadro de control. Los drenajes de la aducción llevan válvulas de corte y anillos disipadores, y descargan donde
    define el proyecto.
  given: {role: gravity-main}
  not-applicable: {role: general}
