"""What can be wrong with the input, and what the reader wants the user to know."""

from pipingcheck.language.phrase import Phrase

# Values
IN_FIELD = Phrase("{field}: {problem}", "{field}: {problem}")
DID_YOU_MEAN = Phrase(" Did you mean '{option}'?", " ¿Quiso decir '{option}'?")
NOT_A_NUMBER = Phrase("'{value}' is not a number.", "'{value}' no es un número.")
NOT_WHOLE = Phrase("'{value}' is not a whole number.", "'{value}' no es un número entero.")
AMBIGUOUS_NUMBER = Phrase(
    "'{value}' can be {small} or {large}, and the file's other numbers do not settle it. "
    "Which is the decimal mark? With no thousands mark, or one more decimal, there is no doubt.",
    "'{value}' puede ser {small} o {large}, y los demás números del archivo no lo aclaran. "
    "¿Cuál es el separador decimal? Sin separador de miles, o con un decimal más, no hay duda.",
)
NO_UNIT = Phrase(
    "'{value}' has no unit. Add one, such as '{value} {example}'.",
    "'{value}' no tiene unidad. Agregue una, por ejemplo '{value} {example}'.",
)
WRONG_UNIT = Phrase(
    "'{value}': {unit} is a unit of the wrong kind. Use one such as {example}.",
    "'{value}': {unit} es una unidad de otra magnitud. Use una como {example}.",
)
UNKNOWN_UNIT = Phrase(
    "'{value}': the unit '{unit}' is not known. Use one such as {example}.",
    "'{value}': no se reconoce la unidad '{unit}'. Use una como {example}.",
)
NEGATIVE = Phrase("'{value}' cannot be negative.", "'{value}' no puede ser negativo.")
NOT_POSITIVE = Phrase("'{value}' must be more than zero.", "'{value}' debe ser mayor que cero.")
IMPOSSIBLE = Phrase("'{value}' is outside the possible range.", "'{value}' está fuera del rango posible.")
NOT_A_SIZE = Phrase(
    "'{value}' is not a nominal pipe size, such as 4 in, 1 1/2\", DN100 or 110 mm.",
    "'{value}' no es un diámetro nominal, como 4 pulg, 1 1/2\", DN100 o 110 mm.",
)
INCHES_OR_MILLIMETRES = Phrase(
    "'{value}' can be inches or millimetres. Add its unit.",
    "'{value}' puede estar en pulgadas o en milímetros. Agregue su unidad.",
)
DATE_FOR_VALUE = Phrase(
    "'{value}' is a date. Excel turns fractions such as 3/4 into dates: retype it as 3/4\" or format it as text.",
    "'{value}' es una fecha. Excel convierte fracciones como 3/4 en fechas: escriba 3/4\" o use formato de texto.",
)
NOT_A_CHOICE = Phrase("'{value}' is not one of: {options}.{hint}", "'{value}' no es ninguna de: {options}.{hint}")
NOT_A_FLAG = Phrase("'{value}' is neither yes nor no.", "'{value}' no es ni sí ni no.")
NOT_A_DATE = Phrase(
    "'{value}' is not a clear date. Write it as year-month-day: 2030-12-31.",
    "'{value}' no es una fecha inequívoca. Escríbala como año-mes-día: 2030-12-31.",
)
BARE_YES = Phrase(
    "'{value}' is not evidence. Name the document, or give the reason.",
    "'{value}' no es un respaldo. Indique el documento, o el motivo.",
)
ONE_VALUE = Phrase("one value is expected here, not a list.", "aquí se espera un solo valor, no una lista.")
NOT_PAIRS = Phrase(
    "pairs are expected, such as [[0 m, 100 m], [50 m, 98 m]] or, in a cell, '0 m: 100 m; 50 m: 98 m'.",
    "se esperan pares, como [[0 m, 100 m], [50 m, 98 m]] o, en una celda, '0 m: 100 m; 50 m: 98 m'.",
)
NOT_RISING = Phrase(
    "two or more points are needed, in rising order of the first value.",
    "se necesitan dos o más puntos, en orden creciente del primer valor.",
)
VOLUME_FLOW_ONLY = Phrase("give this flow by volume, as in m3/h.", "indique este caudal en volumen, como m3/h.")
GAUGE_ONLY = Phrase("give '{value}' as a gauge pressure.", "indique '{value}' como presión manométrica.")
CANNOT_CONVERT = Phrase(
    "this unit or word cannot be used here. Give a plain value in {example}.",
    "esta unidad o palabra no sirve aquí. Indique un valor simple en {example}.",
)
SOLIDS_OR_SLURRY = Phrase(
    "a mass flow of slurry can be dry solids or the whole slurry. Write the unit as 't/h solids' or 't/h slurry'.",
    "un flujo másico de pulpa puede ser de sólidos secos o de pulpa. Escriba 't/h sólidos' o 't/h pulpa'.",
)
ERROR_CELL = Phrase("the cell holds the error {value}.", "la celda contiene el error {value}.")
UNSAVED_FORMULA = Phrase(
    "the formula was saved without its value. Open the file in Excel and save it again.",
    "la fórmula se guardó sin su valor. Abra el archivo en Excel y vuelva a guardarlo.",
)

# Values that contradict each other
NO_SUCH_PIPE = Phrase("{pipe} is not made in size {size}.", "{pipe} no se fabrica en diámetro {size}.")
NO_BORE = Phrase("the wall and lining leave no bore.", "la pared y el revestimiento no dejan diámetro interior.")
MUST_EXCEED = Phrase("it must be more than: {other}.", "debe ser mayor que: {other}.")
MUST_NOT_EXCEED = Phrase("it cannot be more than the {other}.", "no puede superar: {other}.")
MUST_BE_UNDER = Phrase("it must be less than: {other}.", "debe ser menor que: {other}.")
BELOW_VACUUM = Phrase(
    "a gauge pressure cannot be under a full vacuum, which is {vacuum} at this site.",
    "una presión manométrica no puede bajar del vacío absoluto, que en este sitio es {vacuum}.",
)
RISES_TOO_FAR = Phrase(
    "the pipe is shorter than the {rise} that it rises or falls.",
    "la cañería es más corta que los {rise} que sube o baja.",
)
FINER_THAN_ITS_GRADING = Phrase("its grading gives {size}.", "su granulometría da {size}.")
SHARES_DO_NOT_ADD_UP = Phrase("the shares must add up to 100 %.", "las fracciones deben sumar 100 %.")
NOT_WITH_A_PRESSURE = Phrase(
    "a free surface cannot run at {pressure}.", "una superficie libre no puede operar a {pressure}."
)
OTHER_DIAMETER = Phrase(
    "no pipe of this size is {outside} outside.", "ninguna cañería de este diámetro mide {outside} por fuera."
)
TWO_ELEVATIONS = Phrase(
    "it puts an end of the line at {own}, and that end's own elevation, or its junction's, is {other}.",
    "deja un extremo de la línea a {own}, y la cota de ese extremo, o la de su nodo, es {other}.",
)
PROFILE_LENGTH = Phrase(
    "the profile covers {profile}, but the line is {length} long.",
    "el perfil cubre {profile}, pero la línea mide {length}.",
)
NOT_ITS_MIXTURE = Phrase(
    "its concentration and its solids' density give {density}.", "su concentración y sus sólidos dan {density}."
)
SHORT_OF_A_ROW = Phrase("{id} stands {at} along it, past its end.", "{id} está a {at} de su inicio, pasado su fin.")

# Files
NO_SUCH_FILE = Phrase("there is no such file.", "el archivo no existe.")
UNREADABLE = Phrase("the file cannot be read: {cause}", "no se puede leer el archivo: {cause}")
UNWRITABLE = Phrase(
    "the file cannot be written: {cause}. If it is open in Excel, close it.",
    "no se puede escribir el archivo: {cause}. Si está abierto en Excel, ciérrelo.",
)
UNKNOWN_FILE_TYPE = Phrase(
    "this kind of file is not read. Use YAML, CSV, .xlsx, .xlsm, .xls, .ods, .pdf, .docx, .pcf or a zip of them.",
    "no se lee este tipo de archivo. Use YAML, CSV, .xlsx, .xlsm, .xls, .ods, .pdf, .docx, .pcf o un zip con ellos.",
)
NOT_TEXT = Phrase("this is not a text file.", "este no es un archivo de texto.")
BAD_WORKBOOK = Phrase(
    "this workbook is damaged or has a password. Open it and save it again.",
    "este libro está dañado o tiene contraseña. Ábralo y vuelva a guardarlo.",
)
HAS_PASSWORD = Phrase(
    "this file has a password. Ask for a copy without one.", "este archivo tiene contraseña. Pida una copia sin ella."
)
XML_SPREADSHEET = Phrase(
    "this is an XML Spreadsheet 2003 file. Open it in Excel and save it as .xlsx.",
    "este es un archivo de hoja de cálculo XML 2003. Ábralo en Excel y guárdelo como .xlsx.",
)
BAD_CSV = Phrase(
    "a quotation mark opens a cell here and is never closed.", "aquí unas comillas abren una celda y no se cierran."
)
TOO_LARGE = Phrase("the file is larger than the limit of {limit} MB.", "el archivo supera el límite de {limit} MB.")
TOO_LARGE_UNPACKED = Phrase(
    "unpacked, the workbook is larger than the limit of {limit} MB.",
    "descomprimido, el libro supera el límite de {limit} MB.",
)
TOO_MANY_ROWS = Phrase(
    "there are values past the limit of {limit} rows.", "hay valores tras el límite de {limit} filas."
)
TOO_MANY_CELLS = Phrase(
    "the values spread over more than the limit of {limit} cells.",
    "los valores abarcan más que el límite de {limit} celdas.",
)
EXISTS = Phrase("this already exists, and is left as it is.", "esto ya existe y se deja como está.")
NOT_A_COMMENT_SHEET = Phrase(
    "no comment sheet was found here. It needs its columns 'No.', 'Finding' and 'Reply'.",
    "aquí no se encontró una hoja de comentarios. Necesita sus columnas 'N°', 'Hallazgo' y 'Respuesta'.",
)
HOLDS_REPLIES = Phrase(
    "this sheet holds replies, so it is never overwritten. Give it as --previous, and choose another --output.",
    "esta hoja tiene respuestas y nunca se sobrescribe. Indíquela en --previous y elija otro --output.",
)
ONE_REGISTER = Phrase(
    "a comment sheet belongs to one design, and several were given.",
    "una hoja de comentarios es de un solo diseño, y se indicaron varios.",
)
NOT_OUR_REPORT = Phrase(
    "this is not a report as pipingcheck wrote it, so it is left as it is. Choose another --output, or add --force.",
    "esto no es un informe tal como lo escribió pipingcheck, y no se toca. Elija otro --output o agregue --force.",
)
UNKNOWN_ENDING = Phrase(
    "no report is written as '{ending}'. The formats are: {formats}. For a PDF, print the HTML report.",
    "no se escriben informes '{ending}'. Los formatos son: {formats}. Para un PDF, imprima el informe HTML.",
)
WOULD_OVERWRITE = Phrase(
    "this is one of the inputs. Choose another --output.",
    "este es uno de los archivos de entrada. Elija otro --output.",
)

# YAML
BAD_YAML = Phrase("this is not valid YAML: {cause}.", "este YAML no es válido (detalle en inglés: {cause}).")
YAML_TOO_DEEP = Phrase("YAML is nested past the limit of {limit} levels.", "el YAML anida más de {limit} niveles.")
YAML_TOO_MANY = Phrase(
    "with its aliases expanded, the YAML passes the limit of {limit} values.",
    "al expandir sus alias, el YAML supera el límite de {limit} valores.",
)
YAML_UNKNOWN_ALIAS = Phrase("the alias *{name} refers to nothing.", "el alias *{name} no apunta a nada.")
YAML_DOCUMENTS = Phrase("the file holds a second YAML document.", "el archivo contiene un segundo documento YAML.")
DUPLICATE_KEY = Phrase(
    "duplicate key '{key}'; it is also on line {line}.", "clave '{key}' duplicada; también está en la línea {line}."
)
UNKNOWN_KEY = Phrase("unknown key '{key}'.{hint}", "clave desconocida '{key}'.{hint}")
SPLIT_AT_COMMA = Phrase(
    "YAML splits '{value}' at its comma inside {{ }} or [ ]. Put it in quotes, or use a decimal point.",
    "YAML corta '{value}' en la coma dentro de {{ }} o [ ]. Póngalo entre comillas o use punto decimal.",
)
NOT_A_MAPPING = Phrase("keys with values are expected here.", "aquí se esperan claves con sus valores.")
NOT_A_TABLE = Phrase(
    "a list of rows or a file name is expected here.", "aquí se espera una lista de filas o un archivo."
)
NAMES_ITSELF = Phrase(
    "a table cannot be in the project file itself. List its rows here, or name another file.",
    "una tabla no puede remitir al propio archivo del proyecto. Liste aquí sus filas o indique otro archivo.",
)
NO_FORMAT = Phrase("the first line must be `format: {format}`.", "la primera línea debe ser `format: {format}`.")
OTHER_FORMAT = Phrase(
    "format '{value}' is not known. This version reads format {format}; a later one needs a newer pipingcheck.",
    "no se conoce el formato '{value}'. Esta versión lee el formato {format}; uno posterior exige actualizar.",
)

# Records
REQUIRED = Phrase("this row of {table} needs `{field}`.", "esta fila de {table} necesita `{field}`.")
DUPLICATE_ID = Phrase("duplicate id '{id}'; it is also at {place}.", "id '{id}' duplicado; también está en {place}.")
NO_SUCH_ID = Phrase("'{id}' is not in {table}.{hint}", "'{id}' no está en {table}.{hint}")
FITS_SEVERAL = Phrase(
    "'{text}' fits more than one: {ids}. Write the whole tag.",
    "'{text}' calza con más de uno: {ids}. Escriba el tag completo.",
)
NOTHING_TO_CHECK = Phrase("there is nothing to check: no lines are given.", "no hay nada que revisar: no hay líneas.")
NOTHING_JUDGED = Phrase(
    "nothing was checked: no selected rule applies to this design.",
    "no se revisó nada: ninguna regla seleccionada aplica a este diseño.",
)

# Tables
NO_HEADER = Phrase(
    "no header of {table} was found in the first {rows} rows. It needs a column such as '{example}' and one more.",
    "no se encontró un encabezado de {table} en las primeras {rows} filas. "
    "Necesita una columna como '{example}' y otra.",
)
NO_SUCH_SHEET = Phrase("there is no sheet '{sheet}'.{hint}", "no existe la hoja '{sheet}'.{hint}")
TWO_COLUMNS = Phrase(
    "columns {columns} could each be the {field}. Which is it?",
    "las columnas {columns} podrían ser: {field}. ¿Cuál es?",
)
COLUMN_NEEDS_UNIT = Phrase(
    "column '{header}' has no unit, such as in '{header} [{example}]'. Which is it?",
    "la columna '{header}' no tiene unidad, como en '{header} [{example}]'. ¿Cuál es?",
)
COLUMN_WRONG_UNIT = Phrase(
    "column '{header}': '{unit}' is not a unit for the {field}. Use one such as {example}.",
    "columna '{header}': '{unit}' no es una unidad de {field}. Use una como {example}.",
)
NO_SUCH_FIELD = Phrase("'{field}' is not a field of {table}.{hint}", "'{field}' no es un campo de {table}.{hint}")
TOO_MANY_FIELDS = Phrase(
    "this row has more cells than the header. A decimal comma or a separator may need quotes.",
    "esta fila tiene más celdas que el encabezado. Puede que una coma decimal o un separador necesite comillas.",
)
ROW_WITHOUT_ID = Phrase(
    "this row has data but no id. It is checked as '{id}'.", "esta fila tiene datos pero no id. Se revisa como '{id}'."
)
SKIPPED_HEADER = Phrase("repeated header", "encabezado repetido")
SKIPPED_TEXT = Phrase("title or note: {text}", "título o nota: {text}")
SKIPPED_DELETED = Phrase("marked {mark}: {id}", "marcada {mark}: {id}")
HIDDEN_ROWS = Phrase("hidden rows are checked too: {rows}", "las filas ocultas también se revisan: {rows}")
HIDDEN_SHEET = Phrase("this hidden sheet is checked too", "esta hoja oculta también se revisa")
SEVERAL_ROWS = Phrase(
    "{id} has several rows; they are checked as '{new}'", "{id} tiene varias filas; se revisan como '{new}'"
)
FOOTNOTE = Phrase("'{value}' is read without its note {note}", "'{value}' se lee sin su nota {note}")
MAPPED_COLUMN_ABSENT = Phrase("no column is headed '{header}'", "ninguna columna se titula '{header}'")

# Packs, addenda and approvals
NO_SUCH_PACK = Phrase(
    "the rule pack '{pack}' is not installed. Installed: {installed}.",
    "el paquete de reglas '{pack}' no está instalado. Instalados: {installed}.",
)
BROKEN_PACK = Phrase(
    "the rule pack '{pack}' cannot be loaded: {cause}", "no se puede cargar el paquete '{pack}': {cause}"
)
TWO_PACKS = Phrase(
    "'{id}' is claimed by both '{first}' and '{second}'.",
    "'{id}' está definido por '{first}' y también por '{second}'.",
)
NOTHING_TO_REPLACE = Phrase(
    "'{pack}' replaces the rule '{id}', which no earlier pack has.",
    "'{pack}' reemplaza la regla '{id}', que ningún paquete anterior tiene.",
)
RULE_RAISED = Phrase(
    "the rule {rule} of the pack '{pack}' broke on {subjects}: {cause}",
    "la regla {rule} del paquete '{pack}' falló en {subjects}: {cause}",
)
NO_SUCH_RULE = Phrase("there is no rule '{id}'.{hint}", "no existe la regla '{id}'.{hint}")
NO_SUCH_LIMIT = Phrase("'{name}' is not among: {options}.", "'{name}' no está entre: {options}.")
LIMIT_SHAPE = Phrase("this limit is written like {example}.", "este límite se escribe como {example}.")
AGAINST_SCHEMA = Phrase("{key}: {cause}.", "{key}: no sigue el esquema (detalle en inglés: {cause}).")
NOT_A_REPORT = Phrase(
    "this is not a report saved by `pipingcheck check --format json`.",
    "este no es un informe guardado con `pipingcheck check --format json`.",
)
WAIVER_EXPIRED = Phrase("the waiver of {rule} expired on {date}", "la excepción a {rule} venció el {date}")
WAIVER_UNUSED = Phrase(
    "the waiver of {rule} for {subjects} matches no finding",
    "la excepción a {rule} para {subjects} no cubre ningún hallazgo",
)
WAIVER_EXCEEDED = Phrase(
    "the waiver of {rule} approves {value}, and {subject} is now worse or different",
    "la excepción a {rule} aprueba {value}, y {subject} ahora es peor o distinto",
)
WAIVER_AMBIGUOUS = Phrase(
    "the waiver of {rule} is ambiguous, and is refused: name one of '{ids}'",
    "la excepción a {rule} es ambigua y no se aplica: indique una de '{ids}'",
)
BASELINE_AMBIGUOUS = Phrase(
    "the baseline's finding of {rule} on {subject} is ambiguous, as that tag now has several rows; it is not applied",
    "el hallazgo de {rule} en {subject} de la línea base es ambiguo, pues ese tag tiene varias filas; no se aplica",
)
BASELINE_OF_ANOTHER = Phrase(
    "the baseline is of {theirs}, and this is {ours}, so it is not applied. If they are one project, save it again",
    "la línea base es de {theirs} y este es {ours}, por lo que no se aplica. Si son el mismo, guárdela de nuevo",
)
APPROVAL_UNUSED = Phrase(
    "this row of {table} for {rule} matches nothing that needs it",
    "esta fila de {table} para {rule} no corresponde a nada que la necesite",
)
BAD_PLUGIN_NAME = Phrase(
    "use lower-case letters, digits and hyphens, starting with a letter, and not the name of an installed pack.",
    "use minúsculas, dígitos y guiones, partiendo con una letra, y no el nombre de un paquete instalado.",
)
INTERNAL = Phrase(
    "pipingcheck itself failed, so nothing was checked: {cause}. Please report it; PIPINGCHECK_DEBUG=1 shows where.",
    "pipingcheck falló y no se revisó nada: {cause}. Por favor repórtelo; PIPINGCHECK_DEBUG=1 muestra dónde.",
)
NAMESAKE = Phrase(
    "{field} is the field that {owner} declares. The built-in one of that name is given as {ours}.",
    "{field} es el campo que declara {owner}. El campo incorporado de igual nombre se informa como {ours}.",
)
