"""The words of the page that `serve` opens."""

from pipingcheck.language.phrase import Phrase

PAGE = {
    "serving": Phrase(
        "pipingcheck is at {address}\nReviews are kept in {folder}. Close this window, or press Ctrl+C, to stop.",
        "pipingcheck está en {address}\nLas revisiones se guardan en {folder}. Cierre esta ventana, o "
        "presione Ctrl+C, para terminar.",
    ),
    "busy_port": Phrase(
        "port {port} cannot be used ({cause}). If pipingcheck is already running, open "
        "http://127.0.0.1:{port}/; otherwise choose another with --port.",
        "no se puede usar el puerto {port} ({cause}). Si pipingcheck ya está abierto, vaya a "
        "http://127.0.0.1:{port}/; si no, elija otro con --port.",
    ),
    # Starting
    "reviews": Phrase("Reviews", "Revisiones"),
    "new_review": Phrase("New review", "Nueva revisión"),
    "drop": Phrase(
        "Drop the consultant's files, folder or zip here", "Suelte aquí los archivos, la carpeta o el zip del consultor"
    ),
    "drop_note": Phrase(
        "Lists, class sheets, data sheets and memos, in Excel, PDF or Word, up to {limit} MB. Nothing leaves this"
        " computer, and your files are not altered.",
        "Listados, clases, hojas de datos y memorias, en Excel, PDF o Word, hasta {limit} MB. Nada sale de "
        "este computador y sus archivos no se modifican.",
    ),
    "choose_files": Phrase("Choose files", "Elegir archivos"),
    "choose_folder": Phrase("Choose a folder", "Elegir una carpeta"),
    "consultant": Phrase("Consultant", "Consultor"),
    "consultant_note": Phrase(
        "Your answers about its documents are kept under this name, for its next package.",
        "Sus respuestas sobre los documentos se guardan con este nombre, para su próxima entrega.",
    ),
    "try_sample": Phrase("Try the sample", "Probar con el ejemplo"),
    "sample": Phrase("sample", "ejemplo"),
    "kept_in": Phrase("Kept in {folder}", "Se guardan en {folder}"),
    "sending": Phrase("Copying the files…", "Copiando los archivos…"),
    "preparing": Phrase("Preparing the file…", "Preparando el archivo…"),
    "cancel": Phrase("Cancel", "Cancelar"),
    "cancelled": Phrase(
        "The check was cancelled. The files are kept.", "La revisión se canceló. Los archivos se conservan."
    ),
    "again": Phrase("Check again", "Revisar de nuevo"),
    # Steps
    "reading": Phrase("Reading", "Lectura"),
    "missing": Phrase("Missing data", "Datos faltantes"),
    "comments": Phrase("Comments", "Comentarios"),
    "checklist": Phrase("Sign-offs", "Aprobaciones"),
    "issue": Phrase("Send and follow up", "Emitir y seguir"),
    "save": Phrase("Save", "Guardar"),
    "withdraw": Phrase("Withdraw", "Retirar"),
    "ignore": Phrase("(leave out)", "(omitir)"),
    "left_out": Phrase("nothing (it is left out)", "nada (se omite)"),
    "comma": Phrase("decimal comma: 1,5", "coma decimal: 1,5"),
    "point": Phrase("decimal point: 1.5", "punto decimal: 1.5"),
    "answer": Phrase("Answer", "Responder"),
    "in_profile": Phrase(
        "What holds for all this consultant's documents serves its later packages. No other review changes.",
        "Lo que rige en todos los documentos de este consultor sirve para sus próximas entregas. "
        "Ninguna otra revisión cambia.",
    ),
    "ask_consultant": Phrase("Ask the consultant", "Preguntar al consultor"),
    "columns": Phrase("Columns", "Columnas"),
    "header": Phrase("Header", "Encabezado"),
    "read_as": Phrase("Read as", "Se lee como"),
    "fluids": Phrase("Fluids", "Fluidos"),
    "stated_in_file": Phrase("as the file says", "según el archivo"),
    "notices": Phrase("Notes on the reading", "Notas de la lectura"),
    "gain_first": Phrase(
        "Largest gain first. A value only fills a blank: where the documents give one, theirs is used.",
        "Primero lo que más aporta. Un valor solo llena un vacío: si los documentos lo indican, se usa el de ellos.",
    ),
    "checks_wait": Phrase("{count:check waits|checks wait}", "{count:verificación espera|verificaciones esperan}"),
    "for_all": Phrase("For all {count}", "Para los {count}"),
    "any_of": Phrase("One or several, with commas: {options}.", "Uno o varios, con comas: {options}."),
    "pairs": Phrase(
        "Pairs, as in: 10 {first}: 50 {second}; 20 {first}: 48 {second}",
        "Pares, como: 10 {first}: 50 {second}; 20 {first}: 48 {second}",
    ),
    "stage": Phrase("Engineering stage", "Etapa de ingeniería"),
    "supplied": Phrase("Supplied by you", "Agregado por usted"),
    "nothing_missing": Phrase("Nothing is missing.", "No falta ningún dato."),
    "from_consultant": Phrase(
        "This must come from the consultant. It goes in the data request.",
        "Debe entregarlo el consultor. Va en la solicitud de datos.",
    ),
    "evidence": Phrase("Evidence", "Respaldo"),
    "is_met": Phrase("is met", "cumple"),
    "is_unmet": Phrase("is not met", "no cumple"),
    # Comments
    "all_ranks": Phrase("Every consequence", "Toda consecuencia"),
    "all_states": Phrase("Every state", "Todo estado"),
    "to_do": Phrase("to decide", "por decidir"),
    "agreed": Phrase("to be sent", "se envía"),
    "dismissed": Phrase("dismissed", "descartado"),
    "accepted": Phrase("deviation accepted", "desviación aceptada"),
    "corrected": Phrase("corrected", "corregido"),
    "agree": Phrase("Accept", "Aceptar"),
    "reword": Phrase("Reword", "Redactar"),
    "dismiss": Phrase("Dismiss", "Descartar"),
    "deviation": Phrase("Accept the deviation", "Aceptar la desviación"),
    "undo": Phrase("Undo", "Deshacer"),
    "add_comment": Phrase("Add a comment", "Agregar un comentario"),
    "closed": Phrase("closed", "cerrado"),
    "do_closed": Phrase("Close", "Cerrar"),
    "do_reopened": Phrase("Reopen", "Reabrir"),
    "ruling_note": Phrase("The consultant sees the reason.", "El consultor verá el motivo."),
    "did_dismiss": Phrase("Dismissed (private)", "Descartado (privado)"),
    "did_reword": Phrase("Reworded", "Redactado"),
    "did_accept": Phrase("Deviation accepted", "Desviación aceptada"),
    "did_close": Phrase("Closed", "Cerrado"),
    "did_reopen": Phrase("Reopened", "Reabierto"),
    "did_agree": Phrase("Accepted", "Aceptado"),
    "came_back": Phrase(
        "{count:thing in the answered sheet waits|things in the answered sheet wait} for you",
        "{count:punto de la planilla respondida espera|puntos de la planilla respondida esperan} su decisión",
    ),
    "confirm_accept": Phrase("Confirm the approval", "Confirmar la aprobación"),
    "confirm_reword": Phrase("Use this wording", "Usar esta redacción"),
    "confirm_add": Phrase("Make it my comment", "Hacerlo mi comentario"),
    "confirm_unplaced": Phrase("Make it my comment", "Hacerlo mi comentario"),
    "reject": Phrase("Set aside", "Dejar de lado"),
    "remark": Phrase("If it is not met: what you found", "Si no cumple: qué encontró"),
    "fail_it": Phrase("Not met", "No cumple"),
    "has_a_remark": Phrase(
        "You wrote what is not met, so it was not signed off. Press «Not met», or clear that text.",
        "Escribió qué no cumple, así que no se aprobó. Presione «No cumple», o borre ese texto.",
    ),
    "dismiss_note": Phrase(
        "It is not sent to the consultant. The verdict does not change.",
        "No se envía al consultor. El resultado no cambia.",
    ),
    "deviation_note": Phrase(
        "It becomes a waiver for these figures. A worse figure brings it back.",
        "Queda como excepción para estos valores. Si empeoran, el comentario vuelve.",
    ),
    "message": Phrase("Comment", "Comentario"),
    "reason": Phrase("Reason", "Motivo"),
    "approver": Phrase("Approver", "Aprobador"),
    "by": Phrase("Reviewed by", "Revisó"),
    "document": Phrase("Document reviewed", "Documento revisado"),
    "sign": Phrase("Sign off", "Aprobar"),
    "approvals": Phrase("On record", "Registrado"),
    "nothing_to_sign": Phrase("Nothing waits for a sign-off.", "Nada espera aprobación."),
    "keys": Phrase(
        "J K or ↓ ↑ move · A accept · E reword · D dismiss · W deviation · N new · / search",
        "J K o ↓ ↑ recorrer · A aceptar · E redactar · D descartar · W desviación · N nuevo · / buscar",
    ),
    # Sending
    "downloads": Phrase("Downloads", "Descargas"),
    "get_comments": Phrase("Comment sheet", "Planilla de comentarios"),
    "about_comments": Phrase(
        "For the consultant: the comments, the data request, the checklist and the marked-up lists.",
        "Para el consultor: los comentarios, la solicitud de datos, la revisión manual y los listados marcados.",
    ),
    "get_lists": Phrase("Marked-up lists", "Listados marcados"),
    "about_lists": Phrase(
        "The consultant's own lists, with each cell at fault coloured and noted.",
        "Los listados del consultor, con cada celda observada en color y con su nota.",
    ),
    "get_report": Phrase("Report", "Informe"),
    "about_report": Phrase(
        "One page with every finding, calculation and plot, ready to print.",
        "Una página con cada hallazgo, cálculo y gráfico, lista para imprimir.",
    ),
    "file_comments": Phrase("comments", "comentarios"),
    "file_lists": Phrase("lists", "listados"),
    "file_report": Phrase("report", "informe"),
    "undecided": Phrase(
        "{count:comment is|comments are} still to decide. Those go in the sheet as they stand.",
        "{count:comentario está|comentarios están} por decidir. Van en la planilla tal como están.",
    ),
    "next_revision": Phrase("Next revision", "Siguiente revisión"),
    "drop_next": Phrase(
        "Drop the next revision here, with the answered sheet",
        "Suelte aquí la siguiente revisión, junto con la planilla respondida",
    ),
    "answered_sheet": Phrase(
        "The answered sheet, if you choose it apart", "La planilla respondida, si la elige aparte"
    ),
    "next_note": Phrase(
        "Comments keep their numbers and replies. Your answers, data and accepted deviations carry over; "
        "sign-offs, evidence and the stage do not.",
        "Los comentarios conservan su número y su respuesta. Se mantienen sus respuestas, datos y "
        "desviaciones aceptadas, pero no las aprobaciones, los respaldos ni la etapa.",
    ),
    # What a step did
    "undo_last": Phrase("Undo the last step", "Deshacer el último paso"),
    "saved": Phrase("Saved by you", "Lo guardado"),
    "files": Phrase("Name and files", "Nombre y archivos"),
    "did": Phrase("Saved: {text}.", "Guardado: {text}."),
    "undone": Phrase("Undone: {text}.", "Deshecho: {text}."),
    "came": Phrase("{count:comment came|comments came}", "{count:comentario nuevo|comentarios nuevos}"),
    "changed": Phrase("{count:comment changed|comments changed}", "{count:comentario cambió|comentarios cambiaron}"),
    "went": Phrase("{count:comment went|comments went}", "{count:comentario salió|comentarios salieron}"),
    "no_comment_changed": Phrase("No comment came, changed or went.", "Ningún comentario entró, cambió ni salió."),
    "settled": Phrase(
        "{count:check no longer waits|checks no longer wait}.",
        "{count:verificación ya no espera|verificaciones ya no esperan}.",
    ),
    "still_wait": Phrase(
        "{count:check now waits|checks now wait} for: {fields}.",
        "{count:verificación espera|verificaciones esperan} ahora: {fields}.",
    ),
    "also_wait": Phrase(
        "{count} of these checks also need: {fields}.", "De estas verificaciones, {count} necesitan además: {fields}."
    ),
    "hide": Phrase("Hide", "Ocultar"),
    "change": Phrase("Change", "Cambiar"),
    "show_all": Phrase("Show all {count}", "Mostrar los {count}"),
    "on_comment": Phrase("comment {number}: {text}", "comentario {number}: {text}"),
    "did_add": Phrase("Added", "Agregado"),
    "did_reject": Phrase("A reply set aside", "Respuesta dejada de lado"),
    "did_sign": Phrase("a sign-off on {document}", "una aprobación sobre {document}"),
    "did_declare": Phrase("evidence in {document}", "un respaldo en {document}"),
    "did_declare_uncited": Phrase(
        "«{document}», which cites no issued document and is left to be signed off",
        "«{document}», que no cita un documento emitido y queda por visar",
    ),
    "did_amend": Phrase("a change to an approval", "un cambio en una aprobación"),
    "did_withdraw_approval": Phrase("an approval withdrawn", "una aprobación retirada"),
    "did_supply": Phrase("{what} = {values} ({count:row|rows})", "{what} = {values} ({count:fila|filas})"),
    "did_withdraw": Phrase("withdrawal of «{text}»", "retiro de «{text}»"),
    "did_withdraw_values": Phrase(
        "withdrawal of {what} ({count:value|values})", "retiro de {what} ({count:valor|valores})"
    ),
    "did_rename": Phrase("the name: {text}", "el nombre: {text}"),
    "did_open": Phrase("the file, opened as a package", "el archivo, abierto como entrega"),
    "did_add_files": Phrase("files added: {files}", "archivos agregados: {files}"),
    # Correcting
    "told_column": Phrase("'{header}' is read as {to}, in {where}", "'{header}' se lee como {to}, en {where}"),
    "told_sheet": Phrase("{where} is read as {to}", "{where} se lee como {to}"),
    "told_header": Phrase(
        "{where} is read as {to}, with its header at row {header_row}",
        "{where} se lee como {to}, con su encabezado en la fila {header_row}",
    ),
    "told_issue": Phrase("{where} governs", "rige {where}"),
    "told_row": Phrase("row {row} of {where} is read as {to}", "la fila {row} de {where} se lee como {to}"),
    "told_cell": Phrase(
        "'{text}' is read as {to}, at {column}{row} of {where}",
        "'{text}' se lee como {to}, en {column}{row} de {where}",
    ),
    "told_word": Phrase("'{text}' means {to}", "'{text}' significa {to}"),
    "told_decimal": Phrase("the decimal mark is '{to}'", "el separador decimal es '{to}'"),
    "told_order": Phrase("line numbers are: {to}", "los números de línea son: {to}"),
    "in_place_of": Phrase("{text}, in place of '{header}'", "{text}, en lugar de '{header}'"),
    "everywhere": Phrase("all this consultant's documents", "todos los documentos de este consultor"),
    "here": Phrase("only here", "solo aquí"),
    "scope": Phrase("Where it holds", "Dónde rige"),
    "data": Phrase("data", "datos"),
    "value": Phrase("Value", "Valor"),
    "column": Phrase("Column", "Columna"),
    "leave_out": Phrase("Leave out", "Omitir"),
    "usual_guess": Phrase("Our guess, to be checked: {text}", "Nuestra suposición, por confirmar: {text}"),
    "see_it": Phrase("See it on the document", "Ver en el documento"),
    "governs": Phrase("This issue governs", "Rige esta emisión"),
    "which_governs": Phrase("The issue that governs", "Emisión que rige"),
    "sheet_is": Phrase("This sheet lists", "Esta hoja lista"),
    "header_row": Phrase("Header at row", "Encabezado en la fila"),
    "header_rows": Phrase("Rows of header", "Filas de encabezado"),
    "header_here": Phrase("The header starts at this row", "El encabezado empieza en esta fila"),
    "this_column": Phrase("Column or label", "Columna o rótulo"),
    "this_row": Phrase("Row {row}", "Fila {row}"),
    "this_cell": Phrase("This cell is read as", "Esta celda se lee como"),
    "this_word": Phrase("In every row, '{text}' means", "En toda fila, '{text}' significa"),
    "row_is_data": Phrase("It is read as data.", "Se lee como datos."),
    "row_is_header": Phrase("It is part of the header.", "Es parte del encabezado."),
    "row_is_loose": Phrase("It is in no list.", "No está en ningún listado."),
    "row_to_ignore": Phrase("Leave this row out", "Omitir esta fila"),
    "row_to_data": Phrase("Read this row as data", "Leer esta fila como datos"),
    "pick": Phrase(
        "Click a cell to correct its column, its row or its value. Blue is a header, grey a row that was "
        "skipped, and green says what was read.",
        "Haga clic en una celda para corregir su columna, su fila o su valor. Azul es encabezado, gris una "
        "fila omitida y el verde indica qué se leyó.",
    ),
    "page_of": Phrase("Page {number} of {pages}", "Página {number} de {pages}"),
    "not_read": Phrase("not read", "no se lee"),
    "unused": Phrase(
        "{count:file was|files were} not used: {files}", "{count:archivo no se usó|archivos no se usaron}: {files}"
    ),
    # What is saved, and the review itself
    "answers": Phrase("Answers and corrections", "Respuestas y correcciones"),
    "decisions": Phrase("Decisions", "Decisiones"),
    "idle": Phrase("it finds no place in these documents", "no tiene dónde aplicarse en estos documentos"),
    "nothing_saved": Phrase("None.", "Nada."),
    "withdraw_all": Phrase("Withdraw all {count}…", "Retirar los {count}…"),
    "yes_withdraw": Phrase("Yes, withdraw all {count}", "Sí, retirar los {count}"),
    "name": Phrase("Name", "Nombre"),
    "project": Phrase("Project", "Proyecto"),
    "revision": Phrase("Rev.", "Rev."),
    "last_change": Phrase("Last change", "Último cambio"),
    "drop_more": Phrase("Drop a late or a repaired file here", "Suelte aquí un archivo atrasado o reparado"),
    "more_note": Phrase(
        "It joins this review. A file of the same name takes the earlier one's place.",
        "Se suma a esta revisión. Un archivo del mismo nombre reemplaza al anterior.",
    ),
    "open_anyway": Phrase("Open it, and say what it is", "Abrirlo e indicar qué es"),
    "delete": Phrase("Delete this review…", "Eliminar esta revisión…"),
    "yes_delete": Phrase("Yes, delete {name}", "Sí, eliminar {name}"),
    "delete_note": Phrase(
        "Its files, answers and decisions go for good. This cannot be undone.",
        "Sus archivos, respuestas y decisiones se borran para siempre. No se puede deshacer.",
    ),
    # Refusals
    "ENOSPC": Phrase("No space left on device", "no queda espacio"),
    "EACCES": Phrase("the file is in use, or is protected", "el archivo está en uso o protegido"),
    "EFBIG": Phrase("the file is too large for it", "el archivo es demasiado grande"),
    "ENAMETOOLONG": Phrase("a file's name is too long", "el nombre de un archivo es demasiado largo"),
    "EROFS": Phrase("it is read-only", "es de solo lectura"),
    "not_applied": Phrase(
        "It was not applied, and nothing was changed: {cause}", "No se aplicó, y nada cambió: {cause}"
    ),
    "needs_tags": Phrase(
        "'{header}' names each row, and the list cannot be read without it. If another column has the tags, "
        "correct that one.",
        "'{header}' identifica cada fila, y sin ella no se puede leer el listado. Si los tags están en otra "
        "columna, corrija esa.",
    ),
    "is_the_subject": Phrase(
        "a form has one subject, which its tag names.", "una ficha trata de un solo elemento, que su tag identifica."
    ),
    "no_header_there": Phrase("no header was found in that row.", "no se encontró un encabezado en esa fila."),
    "in_no_list": Phrase("that row is under no list's header.", "esa fila no está bajo el encabezado de un listado."),
    "named_by_the_project": Phrase(
        "the package's own project file says how that file is read.",
        "el archivo de proyecto de la entrega indica cómo se lee ese archivo.",
    ),
    "no_effect": Phrase(
        "That {what} would change nothing, so it was not saved. The document has something else in its place:"
        " correct that cell under Reading.",
        "Ese dato ({what}) no cambiaría nada, así que no se guardó. El documento tiene otra cosa en su lugar:"
        " corrija esa celda en Lectura.",
    ),
    "not_there": Phrase("That is no longer there. Reload the page.", "Eso ya no está. Recargue la página."),
    "not_a_count": Phrase("'{text}' is not a whole number.", "'{text}' no es un número entero."),
    "edited_since": Phrase(
        "The review's files were edited since that step, so it cannot be undone.",
        "Los archivos de la revisión se editaron después de ese paso, así que no se puede deshacer.",
    ),
    "is_needed": Phrase("Fill in: {what}.", "Complete: {what}."),
    "wrong_unit": Phrase("'{unit}' is no unit of {field}.", "'{unit}' no es una unidad de {field}."),
    "no_files": Phrase("No document was received.", "No se recibió ningún documento."),
    "no_lists": Phrase("This design has no spreadsheet to mark up.", "Este diseño no tiene planillas que marcar."),
    "bad_name": Phrase("this name points outside the package.", "este nombre apunta fuera de la entrega."),
    "names_outside": Phrase(
        "it names {name}, which lies outside what was dropped.", "indica {name}, que está fuera de lo que se entregó."
    ),
    "comment_gone": Phrase(
        "That comment has changed or gone. Copy what you wrote, and reload the page.",
        "Ese comentario cambió o ya no existe. Copie lo que escribió y recargue la página.",
    ),
    "changed_elsewhere": Phrase(
        "This review was changed in another tab or program, so nothing was saved. What you wrote is still "
        "here: send it again to add it to those changes, or reload to see them.",
        "Esta revisión cambió en otra pestaña o programa, así que no se guardó nada. Lo que escribió sigue "
        "aquí: envíelo de nuevo para sumarlo a esos cambios, o recargue para verlos.",
    ),
    "not_saved": Phrase(
        "The disk refused: {cause}. Nothing was changed or lost. Free some space or close the file, and try again.",
        "El disco no lo permitió: {cause}. No se cambió ni se perdió nada. Libere espacio o cierre el "
        "archivo, e intente de nuevo.",
    ),
    "no_answer": Phrase(
        "pipingcheck does not answer. Check that its window is still open and that the disk is not full, and "
        "try again. What was saved is safe.",
        "pipingcheck no responde. Verifique que su ventana siga abierta y que el disco no esté lleno, e "
        "intente de nuevo. Lo guardado está a salvo.",
    ),
    "bad_request": Phrase(
        "The request was not understood. Reload the page.", "No se entendió la solicitud. Recargue la página."
    ),
    "error_403": Phrase(
        "Only pipingcheck's own page may ask for this.", "Solo la página de pipingcheck puede pedir esto."
    ),
    "error_404": Phrase("There is no such review or page.", "No existe esa revisión o página."),
    "error_413": Phrase(
        "That is more than {limit} MB or {files} files. Leave out the drawings and the scans.",
        "Son más de {limit} MB o {files} archivos. Omita los planos y los escaneos.",
    ),
    "needs_script": Phrase("This page needs JavaScript.", "Esta página necesita JavaScript."),
}
