"""The headings and short sentences of reports and of the command line."""

from pipingcheck.language.phrase import Phrase, render
from pipingcheck.language.words import word

LABELS = {
    # Verdicts
    "title": Phrase("Piping design review", "Revisión del diseño de cañerías"),
    "why_fail": Phrase(
        "The design breaks obligations of the criterion.", "El diseño incumple obligaciones del criterio."
    ),
    "why_incomplete": Phrase(
        "No obligation is broken so far, but the review cannot be closed yet.",
        "Hasta ahora no se incumple ninguna obligación, pero la revisión aún no se puede cerrar.",
    ),
    "why_pass": Phrase(
        "Every obligation that applies at this stage is met or waived.",
        "Todas las obligaciones que aplican en esta etapa se cumplen o tienen excepción aprobada.",
    ),
    "selection": Phrase(
        "Only part of the rules was run ({rules}).", "Solo se aplicó una parte de las reglas ({rules})."
    ),
    "stage_is": Phrase("{stage} stage", "etapa {stage}"),
    "lines_count": Phrase("{count:line|lines}", "{count:línea|líneas}"),
    "fix_first": Phrase("What to fix first", "Qué corregir primero"),
    "nothing_to_fix": Phrase(
        "No obligation or recommendation is broken.", "No se incumplen obligaciones ni recomendaciones."
    ),
    # Sections
    "problems": Phrase("Problems in the input", "Problemas en los datos"),
    "problem": Phrase("input problem", "problema de datos"),
    "questions": Phrase("Questions about the documents", "Preguntas sobre los documentos"),
    "question": Phrase("question", "pregunta"),
    "guess": Phrase("Best guess: {guess}", "Suposición: {guess}"),
    "answer_in_profile": Phrase(
        "`pipingcheck init PATH --profile FILE` writes these to a profile, where they are answered once.",
        "`pipingcheck init RUTA --profile ARCHIVO` las escribe en un perfil, donde se responden una sola vez.",
    ),
    "documents": Phrase("Documents reviewed", "Documentos revisados"),
    "not_used": Phrase("not used", "no usado"),
    "revision": Phrase("Rev. {revision}", "Rev. {revision}"),
    "rows_of": Phrase("{table}, {count:row|rows}", "{table}, {count:fila|filas}"),
    "systems": Phrase("Systems", "Sistemas"),
    "system_of": Phrase("System of {id}", "Sistema de {id}"),
    "findings": Phrase("Findings", "Hallazgos"),
    "missing": Phrase("Missing data", "Datos faltantes"),
    "checklist": Phrase("For a person to review", "Para revisión manual"),
    "waivers": Phrase("Waivers", "Excepciones"),
    "signoffs": Phrase("Sign-offs", "Revisiones aprobadas"),
    "stale": Phrase("Approvals that do nothing", "Aprobaciones sin efecto"),
    "assumptions": Phrase("Assumptions", "Supuestos"),
    "changes": Phrase("Changes to the criterion", "Cambios al criterio"),
    "understood": Phrase("How the input was read", "Cómo se leyeron los datos"),
    "matrix": Phrase("Clause matrix", "Matriz de cláusulas"),
    "first_calculations": Phrase(
        "The first {count} findings of each rule show their calculation. The JSON report has them all.",
        "Los primeros {count} hallazgos de cada regla muestran su cálculo. El informe JSON los tiene todos.",
    ),
    "charts": Phrase("Hydraulics", "Hidráulica"),
    "record": Phrase("Record", "Registro"),
    "summary": Phrase("Summary", "Resumen"),
    "comments": Phrase("Comments", "Comentarios"),
    "rank": Phrase("Consequence", "Consecuencia"),
    "accepted_by": Phrase("Accepted by", "Aceptado por"),
    "criterion": Phrase("Criterion", "Criterio"),
    "rank_safety": Phrase("safety", "seguridad"),
    "rank_function": Phrase("function", "operación"),
    "rank_upkeep": Phrase("upkeep", "mantención"),
    "rank_paperwork": Phrase("paperwork", "documentación"),
    "is_new": Phrase("new", "nuevo"),
    "is_open": Phrase("open", "abierto"),
    "is_corrected": Phrase("corrected", "corregido"),
    "is_reopened": Phrase("reopened", "reabierto"),
    "is_accepted": Phrase("accepted", "aceptado"),
    "is_dismissed": Phrase("dismissed", "descartado"),
    "dismissed_as": Phrase("No. {number}: {message} Reason: {reason}", "N° {number}: {message} Motivo: {reason}"),
    "dismissals": Phrase("Dismissed by the reviewer", "Descartados por el revisor"),
    "own_comment": Phrase("reviewer's", "del revisor"),
    "more_comments": Phrase(
        "and {count:more comment|more comments}: {rules}", "y {count:comentario más|comentarios más}: {rules}"
    ),
    "tables_read": Phrase("{count:table|tables}", "{count:tabla|tablas}"),
    "columns_left": Phrase("{count:column not used|columns not used}", "{count:columna sin usar|columnas sin usar}"),
    "notices_left": Phrase("{count:note|notes}", "{count:nota|notas}"),
    "items_to_review": Phrase("{count:item|items}: {rules}", "{count:punto|puntos}: {rules}"),
    "change_rank": Phrase("{source}: {rule} from {before} to {after}", "{source}: {rule} de {before} a {after}"),
    "data_request": Phrase("Data request", "Solicitud de datos"),
    # Columns
    "number": Phrase("No.", "N°"),
    "verdict": Phrase("Verdict", "Resultado"),
    "rule": Phrase("Rule", "Regla"),
    "rules": Phrase("Rules", "Reglas"),
    "clause": Phrase("Clause", "Cláusula"),
    "subject": Phrase("Subject", "Elemento"),
    "finding": Phrase("Finding", "Hallazgo"),
    "requirement": Phrase("Requirement", "Requisito"),
    "action": Phrase("Required action", "Acción requerida"),
    "reply": Phrase("Reply", "Respuesta"),
    "where": Phrase("Where", "Ubicación"),
    "field": Phrase("Field", "Campo"),
    "unit": Phrase("Unit", "Unidad"),
    "blank_on": Phrase("Blank on", "Falta en"),
    "waiting": Phrase("Rules that wait", "Reglas que esperan"),
    "inputs": Phrase("Inputs", "Datos"),
    "steps": Phrase("Calculation", "Cálculo"),
    "fix": Phrase("Fix", "Solución"),
    "reason": Phrase("Reason", "Motivo"),
    "approver": Phrase("Approver", "Aprobador"),
    "expires": Phrase("Expires", "Vence"),
    "status": Phrase("Status", "Estado"),
    "document": Phrase("Document", "Documento"),
    "tool": Phrase("Tool", "Herramienta"),
    "packs": Phrase("Rule packs", "Paquetes de reglas"),
    "addenda": Phrase("Addenda", "Adendas"),
    "limits": Phrase("Limits", "Límites"),
    "reviewed_by": Phrase("Reviewed by", "Revisó"),
    "date": Phrase("Date", "Fecha"),
    "signature": Phrase("Signature", "Firma"),
    # Sentences
    "gap": Phrase("{label} is blank on {where}; {rules}", "falta indicar {label} en {where}; {rules}"),
    "gap_once": Phrase("{label} is not given; {rules}", "falta indicar {label}; {rules}"),
    "gap_question": Phrase(
        "the question on {label} is unanswered, for {where}; {rules}",
        "falta responder la pregunta sobre {label}, para {where}; {rules}",
    ),
    "gap_declared": Phrase("{rule} needs a declaration for {where}", "{rule} necesita una declaración para {where}"),
    "one_rule_waits": Phrase("{rule} waits on it", "{rule} lo necesita"),
    "rules_wait": Phrase("{count} rules wait on it", "{count} reglas lo necesitan"),
    "tally": Phrase("{count} {verdict}", "{verdict}: {count}"),
    "how_many": Phrase("{count} {table}", "{count} {table}"),
    "add_yaml": Phrase("Add to project.yaml: {yaml}", "Agregue a project.yaml: {yaml}"),
    "one_of": Phrase("One of: {options}.", "Una de: {options}."),
    "more": Phrase("and {count} more", "y {count} más"),
    "see_all": Phrase(
        "--details shows every finding with its calculation; -o report.html writes the full report.",
        "--details muestra cada hallazgo con su cálculo; -o informe.html escribe el informe completo.",
    ),
    "uncovered": Phrase(
        "Not covered, as the design describes none: {tables}.", "Sin revisar, pues el diseño no describe: {tables}."
    ),
    "deferred": Phrase(
        "{count:rule waits|rules wait} for data that a later stage owes.",
        "{count:regla espera|reglas esperan} datos de una etapa posterior.",
    ),
    "baseline": Phrase(
        "{count:finding is|findings are} in the baseline, which does not fail the run.",
        "{count:hallazgo está|hallazgos están} en la línea base, que no hace fallar la revisión.",
    ),
    "in_baseline": Phrase("in the baseline", "en la línea base"),
    "waived_by": Phrase("Waived by {approver}: {reason}", "Excepción aprobada por {approver}: {reason}"),
    "read_table": Phrase("{place}: {count:row|rows} of {table}", "{place}: {count:fila|filas} de {table}"),
    "unused_columns": Phrase("columns not used: {columns}", "columnas no usadas: {columns}"),
    "skipped_rows": Phrase("{count:row|rows} skipped", "{count:fila omitida|filas omitidas}"),
    "fluids_are": Phrase("fluids: {fluids}", "fluidos: {fluids}"),
    "unknown_service": Phrase("unknown", "desconocido"),
    "wrote": Phrase("Wrote {file}", "Se escribió {file}"),
    "checking": Phrase("Checking", "Revisando"),
    "needs_output": Phrase(
        "a workbook needs a file name: add --output FILE.xlsx.",
        "un libro necesita nombre: agregue --output ARCHIVO.xlsx.",
    ),
    "copy_lacks": Phrase(
        "The copy of {file} lacks its {lost}. The original is unchanged.",
        "La copia de {file} no conserva: {lost}. El original no cambia.",
    ),
    "lost_formats": Phrase("formats", "formatos"),
    "lost_formulas": Phrase("formulas (it holds their values)", "fórmulas (lleva sus valores)"),
    "lost_pictures": Phrase("pictures, charts and text boxes", "imágenes, gráficos y cuadros de texto"),
    "lost_links": Phrase("links to other workbooks", "vínculos a otros libros"),
    "lost_macros": Phrase("macros", "macros"),
    "lost_hidden": Phrase("hidden sheets", "hojas ocultas"),
    "cut": Phrase(
        "{shown} of {total} results are listed, worst first.",
        "Se listan {shown} de {total} resultados, los más graves primero.",
    ),
    "passing": Phrase("{count:subject passes|subjects pass}", "{count:elemento cumple|elementos cumplen}"),
    # Addenda
    "change_limit": Phrase(
        "{source}: {rule} {limit} from {before} to {after}", "{source}: {rule} {limit} de {before} a {after}"
    ),
    "change_force": Phrase("{source}: {rule} from {before} to {after}", "{source}: {rule} de {before} a {after}"),
    "change_disabled": Phrase("{source}: {rule} is turned off", "{source}: {rule} se desactiva"),
    "change_added": Phrase("{source}: {rule} is added", "{source}: se agrega {rule}"),
    "change_replaced": Phrase("{source}: {rule} is replaced", "{source}: se reemplaza {rule}"),
    "loosened": Phrase("loosened", "más permisivo"),
    "tightened": Phrase("tightened", "más exigente"),
    "changed": Phrase("changed", "modificado"),
    "applied": Phrase("applied", "aplicada"),
    "expired": Phrase("expired", "vencida"),
    "exceeded": Phrase("exceeded", "excedida"),
    "ambiguous": Phrase("ambiguous", "ambigua"),
    "unused": Phrase("matches nothing", "sin uso"),
    # The page
    "search": Phrase("Search lines, rules and text", "Buscar líneas, reglas y texto"),
    "all_rules": Phrase("All rules", "Todas las reglas"),
    "all_clauses": Phrase("All clauses", "Todas las cláusulas"),
    "any_subject": Phrase("Line or subject", "Línea o elemento"),
    "showing": Phrase("Showing {shown} of {total}", "Se muestran {shown} de {total}"),
    "show_more": Phrase("Show more", "Mostrar más"),
    "no_match": Phrase("No finding matches.", "Ningún hallazgo coincide."),
    "needs_script": Phrase("The list of findings needs JavaScript.", "La lista de hallazgos necesita JavaScript."),
    "not_applicable": Phrase("does not apply", "no aplica"),
    "not_described": Phrase("not described", "no descrito"),
    "later_stage": Phrase("later stage", "etapa posterior"),
    "not_run": Phrase("not run", "no aplicada"),
    "matrix_note": Phrase(
        "Each clause shows its worst result. A clause whose subjects the design does not describe was not checked.",
        "Cada cláusula muestra su peor resultado. Si el diseño no describe sus elementos, la cláusula no se revisó.",
    ),
    "velocities": Phrase("Velocity against its allowed band", "Velocidad y rango admisible"),
    "band": Phrase("allowed band", "rango admisible"),
    "velocity": Phrase("velocity", "velocidad"),
    "outside_band": Phrase("outside the band", "fuera del rango"),
    "deposition": Phrase("deposition velocity", "velocidad límite de depósito"),
    "profile_of": Phrase("Profile of {id}", "Perfil de {id}"),
    "curves_of": Phrase("Pump and system, {id}", "Bomba y sistema, {id}"),
    "section_of": Phrase("Section of {id}", "Sección de {id}"),
    "pipe": Phrase("pipe", "cañería"),
    "grade_line": Phrase("grade line", "eje hidráulico"),
    "rating": Phrase("pressure rating", "presión admisible"),
    "rating_above": Phrase("rating: off the scale", "presión admisible: fuera de escala"),
    "surge_band": Phrase("surge band", "envolvente transiente"),
    "pump_curve": Phrase("pump", "bomba"),
    "system_curve": Phrase("system", "sistema"),
    "design_point": Phrase("design flow", "caudal de diseño"),
    "distance_axis": Phrase("distance, m", "distancia, m"),
    "elevation_axis": Phrase("elevation, m", "cota, m"),
    "flow_axis": Phrase("flow, m³/h", "caudal, m³/h"),
    "head_axis": Phrase("head, m", "altura, m"),
    "depth": Phrase("depth", "altura"),
    # Surge
    "surge_title": Phrase("Surge", "Golpe de ariete"),
    "highest_head": Phrase("highest head, m", "cota máxima, m"),
    "lowest_head": Phrase("lowest head, m", "cota mínima, m"),
    "highest_pressure": Phrase("highest, kPa", "máxima, kPa"),
    "allowed_pressure": Phrase("allowed, kPa", "admisible, kPa"),
    "lowest_pressure": Phrase("lowest, kPa", "mínima, kPa"),
    "over_its_limit": Phrase("over its limit", "sobre su límite"),
    "column_parts": Phrase("column parts", "columna separada"),
    "envelope_of": Phrase("{event}: envelope along {id}", "{event}: envolvente en {id}"),
    "trace_of": Phrase("{event}: pressure against time", "{event}: presión en el tiempo"),
    "at_the_pump": Phrase("after the pump", "tras la bomba"),
    "at_the_valve": Phrase("at the valve", "en la válvula"),
    "time_axis": Phrase("time, s", "tiempo, s"),
    "pressure_axis": Phrase("pressure, kPa", "presión, kPa"),
    "duty_point": Phrase("duty point", "punto de operación"),
    # Cyclones and pumps
    "partition_of": Phrase("Partition and products, {id}", "Partición y productos, {id}"),
    "size_axis": Phrase("size, µm", "tamaño, µm"),
    "passing_axis": Phrase("passing, or recovered, %", "pasante o recuperado, %"),
    "candidates_of": Phrase("Candidates for {id}, the best first", "Candidatas para {id}, de mejor a peor"),
    "column_speed": Phrase("speed", "giro"),
    "column_flow": Phrase("flow", "caudal"),
    "column_head": Phrase("head", "altura"),
    "column_system_head": Phrase("system", "sistema"),
    "column_efficiency": Phrase("efficiency", "eficiencia"),
    "column_share_of_best": Phrase("of best flow", "del óptimo"),
    "column_npsh_required": Phrase("NPSHr", "NPSHr"),
    "column_npsh_available": Phrase("NPSHa", "NPSHd"),
    "column_shaft_power": Phrase("power", "potencia"),
    "column_motor_margin": Phrase("motor margin", "margen del motor"),
    "column_size": Phrase("size", "tamaño"),
    "column_feed": Phrase("feed", "alimentación"),
    "column_recovery": Phrase("recovery", "recuperación"),
    "column_underflow": Phrase("underflow", "underflow"),
    "column_overflow": Phrase("overflow", "overflow"),
    "column_underflow_passing": Phrase("underflow, passing", "underflow, pasante"),
    "column_overflow_passing": Phrase("overflow, passing", "overflow, pasante"),
    # The calculation sheet
    "not_calculated": Phrase("not calculated; it needs: {fields}", "sin calcular; falta: {fields}"),
    "designer": Phrase("stated: {value}", "proyectista: {value}"),
    # Revisions
    "diff_title": Phrase("Changes between revisions", "Cambios entre revisiones"),
    "new": Phrase("New", "Nuevos"),
    "worse": Phrase("Worse", "Empeoraron"),
    "unverified": Phrase("Gone, but not shown to be fixed", "Desaparecieron sin demostrar su corrección"),
    "open": Phrase("Still open", "Siguen abiertos"),
    "better": Phrase("Better, but still open", "Mejoraron, pero siguen abiertos"),
    "waived": Phrase("Now waived", "Ahora con excepción"),
    "fixed": Phrase("Fixed", "Corregidos"),
    "inputs_changed": Phrase("Inputs that changed", "Datos que cambiaron"),
    "subject_removed": Phrase("its subject was removed", "se eliminó el elemento"),
    "data_removed": Phrase("its data were removed or cannot be read", "sus datos se eliminaron o no se pueden leer"),
    "rule_changed": Phrase("its rule was not run, or was changed", "su regla no se aplicó o fue modificada"),
    "was": Phrase("Was: {message}", "Antes: {message}"),
    "added": Phrase("added", "agregado"),
    "removed": Phrase("removed", "eliminado"),
    "blank": Phrase("blank", "vacío"),
    "before": Phrase("Before", "Antes"),
    "after": Phrase("After", "Después"),
    # Rules
    "catalogue_note": Phrase(
        "Made by `pipingcheck rules --format markdown`. Under each id stand its force, how it is judged, and the stage "
        "from which its data are owed. `pipingcheck explain RULE` prints a rule's tables.",
        "Generado con `pipingcheck rules --format markdown`. Bajo cada id van su fuerza, cómo se evalúa y la etapa "
        "desde la que se exigen sus datos. `pipingcheck explain REGLA` muestra sus tablas.",
    ),
    "applies_to": Phrase("Applies to", "Aplica a"),
    "owed_from": Phrase("Its data are owed from", "Sus datos se exigen desde"),
    "how_declared": Phrase("Give its evidence under `declarations`.", "Indique su respaldo en `declarations`."),
    "how_manual": Phrase("Record its review under `signoffs`.", "Registre su revisión en `signoffs`."),
    # Starting a project
    "start_header": Phrase(
        "Correct this file once, then run: pipingcheck check {file}",
        "Corrija este archivo una vez y luego use: pipingcheck check {file}",
    ),
    "start_later": Phrase(
        "For a later revision of the list: pipingcheck check NEW_LIST --project {file}",
        "Para otra revisión del listado: pipingcheck check NUEVO_LISTADO --project {file}",
    ),
    "start_blank": Phrase(
        "A value that is left blank is reported as missing.", "Un valor en blanco se informa como faltante."
    ),
    "start_columns": Phrase(
        "Each header with its field and unit. Write `ignore` to leave a column out.",
        "Cada encabezado con su campo y unidad. Escriba `ignore` para omitir una columna.",
    ),
    "start_example": Phrase("such as {example}", "por ejemplo {example}"),
    "profile_header": Phrase(
        "How one firm writes its documents. Correct each guess, then check with --profile.",
        "Cómo escribe sus documentos una empresa. Corrija cada suposición y luego revise con --profile.",
    ),
    "profile_ignore": Phrase(
        "Write `ignore` to leave something out. An empty answer stays a question.",
        "Escriba `ignore` para omitir algo. Una respuesta vacía sigue siendo una pregunta.",
    ),
    "start_from_name": Phrase("from the name '{name}'", "según el nombre '{name}'"),
}

TABLES = {
    "project": Phrase("project", "proyecto"),
    "site": Phrase("site", "sitio"),
    "fluids": Phrase("fluids", "fluidos"),
    "classes": Phrase("classes", "clases"),
    "lines": Phrase("lines", "líneas"),
    "valves": Phrase("valves", "válvulas"),
    "pumps": Phrase("pumps", "bombas"),
    "supports": Phrase("supports", "soportes"),
    "clearances": Phrase("clearances", "espacios libres"),
    "tunnels": Phrase("tunnels", "túneles"),
    "fittings": Phrase("fittings", "piezas especiales"),
    "orifices": Phrase("orifices", "orificios"),
    "racks": Phrase("racks", "parrones"),
    "spacings": Phrase("spacings", "espaciamientos"),
    "crossings": Phrase("crossings", "cruces"),
    "stations": Phrase("stations", "estaciones"),
    "boxes": Phrase("boxes", "cajones"),
    "cyclones": Phrase("cyclones", "ciclones"),
    "tanks": Phrase("tanks", "estanques"),
    "junctions": Phrase("junctions", "nodos"),
    "vessels": Phrase("surge vessels", "estanques antiariete"),
    "events": Phrase("surge events", "eventos transientes"),
    "candidates": Phrase("candidate pumps", "bombas candidatas"),
    "waivers": Phrase("waivers", "excepciones"),
    "signoffs": Phrase("sign-offs", "aprobaciones"),
    "declarations": Phrase("declarations", "declaraciones"),
}


class Speaker:
    """Says labels in one language."""

    def __init__(self, language: str) -> None:
        self.language = language

    def __call__(self, key: str, /, **arguments: object) -> str:
        return LABELS[key](**arguments).render(self.language)

    def word(self, choice: str) -> str:
        return word(choice).render(self.language)

    def table(self, name: str) -> str:
        return TABLES[name].render(self.language)

    def render(self, value: object) -> str:
        return render(value, self.language)
