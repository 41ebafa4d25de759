"""What the reader says about a package: what it left out, what it took on evidence, and what it asks."""

from pipingcheck.language.phrase import Phrase

# Files and sheets that are not used
NOT_A_TABLE_FILE = Phrase(
    "only spreadsheets, PDFs, Word documents and PCF isometrics are read",
    "solo se leen planillas, PDF, documentos de Word e isométricos PCF",
)
EMPTY_FILE = Phrase("the file is empty, or holds only zeros.", "el archivo está vacío o solo contiene ceros.")
DAMAGED = Phrase(
    "this {kind} file is damaged or cut short. Get it again.",
    "este archivo {kind} está dañado o incompleto. Consígalo de nuevo.",
)
WEB_PAGE = Phrase(
    "this is a saved web page with no table, not the document. Download it again.",
    "esto es una página web guardada, sin tablas, y no el documento. Descárguelo de nuevo.",
)
OLD_WORD = Phrase("this is an old Word file. Save it as .docx.", "es un archivo antiguo de Word. Guárdelo como .docx.")
SCAN = Phrase(
    "this PDF is a scan, with no text to read. Ask for the original.",
    "este PDF es un escaneo, sin texto que leer. Pida el original.",
)
SCANNED_PAGE = Phrase("this page is a scan, with no text to read", "esta página es un escaneo, sin texto que leer")
TOO_MANY_PAGES = Phrase(
    "a PDF has {limit} pages at most. Split it.", "un PDF tiene a lo más {limit} páginas. Divídalo."
)
LOCK_FILE = Phrase("Excel's lock file for an open workbook", "archivo de bloqueo de un libro abierto en Excel")
OUR_REPORT = Phrase("a report of pipingcheck", "un informe de pipingcheck")
NO_TABLE = Phrase("it holds no table that is known", "no tiene una tabla conocida")
SUPERSEDED = Phrase("superseded by {other}", "reemplazado por {other}")
SUPERSEDED_BY_REVISION = Phrase(
    "revision {old} is superseded by revision {new}, {other}", "la revisión {old} es reemplazada por la {new}, {other}"
)
SET_ASIDE = Phrase("the reviewer left it out", "el revisor lo omitió")
ROW_SET_ASIDE = Phrase("the reviewer left out this row: {text}", "el revisor omitió esta fila: {text}")
CELL_CORRECTED = Phrase("the reviewer reads '{old}' as '{new}'", "el revisor lee '{old}' como '{new}'")
NOT_READ = Phrase("not read: {reason}", "no se lee: {reason}")
LEAVES_THE_ZIP = Phrase(
    "its name in the zip, '{name}', points outside it, so the file is left out.",
    "su nombre en el zip, '{name}', apunta fuera de él, por lo que el archivo se omite.",
)
BAD_ZIP = Phrase("this zip is damaged. Get it again.", "este zip está dañado. Consígalo de nuevo.")
ZIP_TOO_LARGE = Phrase(
    "it unpacks to {size} MB, which is past the limit for its size or for a package, so it is left out.",
    "descomprimido ocupa {size} MB, sobre el límite para su tamaño o para un paquete, por lo que se omite.",
)
ZIP_TOO_DEEP = Phrase("zips are nested too deep; unpack it.", "hay demasiados zip anidados; descomprímalo.")
TOO_MANY_FILES = Phrase("a package holds {limit} files at most.", "un paquete tiene a lo más {limit} archivos.")
NO_LINE_LIST = Phrase(
    "no project and no line list were found here. A line list needs a column such as 'N° Línea' and one more.",
    "aquí no hay un proyecto ni un listado de líneas. Un listado necesita una columna como 'N° Línea' y otra.",
)
OWN_PROJECT = Phrase(
    "this folder is a project of its own; check it apart", "esta carpeta es otro proyecto; revísela aparte"
)
PARTIAL_VALVES = Phrase(
    "'{title}' is a partial list, so it does not prove that a valve is lacking",
    "'{title}' es un listado parcial: no prueba que falte una válvula",
)

# Notes, each with its evidence
STRUCK = Phrase("'{old}' is struck through, so the cell is read as '{new}'", "'{old}' está tachado; se lee '{new}'")
STRUCK_OUT = Phrase("'{old}' is struck through, so the cell is blank", "'{old}' está tachado; la celda queda vacía")
STRUCK_TAG = Phrase(
    "'{old}' is struck through and the rest of its row is not, so the row is checked",
    "'{old}' está tachado y el resto de su fila no, por lo que la fila se revisa",
)
WALLS_WITHOUT_SIZES = Phrase(
    "Class {id} has several walls, and no column of sizes is understood. Which column has them?",
    "La clase {id} tiene varios espesores y no se reconoce su columna de diámetros. ¿Cuál es?",
)
NOT_A_PUMP = Phrase("{id} is not a pump", "{id} no es una bomba")
STRUCK_ROW = Phrase("struck through, so deleted: {id}", "tachada, por lo tanto eliminada: {id}")
TOTALS_ROW = Phrase("totals: {text}", "totales: {text}")
NOT_DELETED = Phrase(
    "'{mark}' stands under '{header}', which is not the row's own status, so the row is checked",
    "'{mark}' está bajo '{header}', que no es el estado de la fila, por lo que la fila se revisa",
)
READ_AS = Phrase("'{value}' is read as {reading}: {evidence}", "'{value}' se lee como {reading}: {evidence}")
AND_OTHERS = Phrase("{text} (and {count} more in its column)", "{text} (y {count} más en su columna)")
BY_COLUMN = Phrase("its column has '{example}'", "su columna tiene '{example}'")
BY_FILE = Phrase("another value is written '{example}'", "otro valor se escribe '{example}'")
BY_PLAUSIBILITY = Phrase("{other} would be unusual here", "{other} sería inusual aquí")
BY_CUSTOM = Phrase(
    "nothing settles it, and three digits after a mark are most often thousands",
    "nada lo aclara, y tres dígitos tras un separador suelen ser miles",
)
BY_CELL = Phrase(
    "the cell holds that number, although its column's others are a thousand times larger",
    "la celda contiene ese número, aunque los demás de su columna son mil veces mayores",
)
BY_OTHER_SIZES = Phrase(
    "the column's other sizes are in that unit", "los demás diámetros de la columna están en esa unidad"
)
BY_YAML = Phrase("YAML's decimal mark is the point", "el separador decimal de YAML es el punto")
BY_NUMBERS = Phrase("the line numbers agree", "los números de línea concuerdan")
BY_SIZES = Phrase(
    "the column's sizes exist only in this unit", "los diámetros de la columna solo existen en esa unidad"
)
BY_NOTE = Phrase("a note says '{text}'", "una nota dice '{text}'")
UNIT_TAKEN = Phrase(
    "column '{header}' is read in {unit}: {evidence}", "la columna '{header}' se lee en {unit}: {evidence}"
)
BY_VALUES = Phrase(
    "column '{header}' is taken for the {field} by its values, such as '{example}'",
    "la columna '{header}' se toma como {field} por sus valores, como '{example}'",
)
STANDS_IN = Phrase(
    "there is no design flow, so '{header}' is judged in its place",
    "no hay caudal de diseño: en su lugar se evalúa '{header}'",
)
NUMBER_ORDER = Phrase(
    "line numbers such as {example} are read as: {order}", "los números de línea como {example} se leen como: {order}"
)
SERVICE_BY_NAME = Phrase(
    "'{name}' is judged as {service}, which has clauses of its own.",
    "'{name}' se revisa como {service}, que tiene cláusulas propias.",
)
FLUID_FROM_TEXT = Phrase("fluid {code} is taken to be '{name}'", "el fluido {code} se toma como '{name}'")
NO_VERDICT_CHANGES = Phrase(
    "{text}. The other reading changes no verdict", "{text}. La otra lectura no cambia ningún resultado"
)
PROJECT_PREVAILS = Phrase(
    "{field} of {id} is taken from here, and not from {place}", "{field} de {id} se toma de aquí y no de {place}"
)
TAKEN_FOR = Phrase("'{text}' is taken for {id}", "'{text}' se toma como {id}")

# Questions
IS_IT_RIGHT = Phrase(
    "{text}. The other reading changes a verdict. Is it right?",
    "{text}. La otra lectura cambia un resultado. ¿Es correcto?",
)
WHAT_IS_WORD = Phrase(
    "{field}: what is '{value}' ({count:row|rows})? It is not one of: {options}.",
    "{field}: ¿qué es '{value}' ({count:fila|filas})? No es ninguna de: {options}.",
)
WHAT_IS_VALUE = Phrase(
    "{field}: what is '{value}' ({count:row|rows})? {options}",
    "{field}: ¿qué es '{value}' ({count:fila|filas})? {options}",
)
WHAT_IS_FLUID = Phrase(
    "What is the fluid '{code}' ({count:line|lines})? No legend or description names a service that is known.",
    "¿Qué es el fluido '{code}' ({count:línea|líneas})? Ninguna leyenda o descripción indica un servicio conocido.",
)
LOOSE_HEADER = Phrase(
    "column '{header}' is taken for the {field}, although '{word}' is not understood",
    "la columna '{header}' se toma como {field}, aunque no se entiende '{word}'",
)
NOT_UNDERSTOOD = Phrase(
    "This sheet seems to list {table}, but its headers are not understood, so it is not checked. What is it?",
    "Esta hoja parece listar {table}, pero no se entienden sus encabezados y no se revisa. ¿Qué es?",
)
WHICH_HAS_TAGS = Phrase(
    "No column gives each row's tag or code, so this list is not checked. Which column does?",
    "Ninguna columna da el tag o código de cada fila, por lo que este listado no se revisa. ¿Cuál lo da?",
)
NO_CLASS_FITS = Phrase(
    "no line's class ({theirs}) is among those of the class specification ({listed}). Is it this project's?",
    "ninguna clase de las líneas ({theirs}) está en la especificación de clases ({listed}). ¿Es la de este proyecto?",
)
MISFIT = Phrase(
    "column '{header}' should hold the {field}, but {count} of its values do not, such as '{example}'. What is it?",
    "la columna '{header}' debería indicar {field}, pero {count} valores no lo hacen, como '{example}'. ¿Qué es?",
)
ODD_UNIT = Phrase(
    "column '{header}' is read in {unit}, although values such as {example} look like {other}",
    "la columna '{header}' se lee en {unit}, aunque valores como {example} parecen {other}",
)
WHICH_REVISION = Phrase(
    "{first} and {second} are two issues of one list, and nothing says which is the later. Only {second} is checked. "
    "Is it right?",
    "{first} y {second} son dos emisiones de un listado, y nada indica cuál es posterior. Solo se revisa {second}. "
    "¿Es correcto?",
)
WHICH_STAGE = Phrase(
    "The title blocks name different stages: {stages}. The latest is used. Is it right?",
    "Las viñetas indican distintas etapas: {stages}. Se usa la más avanzada. ¿Es correcto?",
)
ROW_NEEDS = Phrase("this row needs '{key}'.", "esta fila necesita '{key}'.")
BASE_OF_A_BASE = Phrase(
    "a base cannot have a base of its own. Name the design itself.",
    "una base no puede tener otra base. Indique el diseño mismo.",
)
NOT_IN_BASE = Phrase(
    "{id} is not in the design, so what was supplied for it is not used.",
    "{id} no está en el diseño, así que no se usan los datos que se le agregaron.",
)
BASE_PREVAILS = Phrase(
    "{place} gives another {field} for {id}, and that one is used.",
    "{place} indica otro valor de {field} para {id}, y se usa ese.",
)

BY_PHYSICS = Phrase(
    "column '{header}' is taken for the flow in {unit}: over each line's area, it gives the stated velocity",
    "la columna '{header}' se toma como caudal en {unit}: dividida por el área, da la velocidad informada",
)
BY_A_NOTE = Phrase(
    "the flow is read in {unit} on {count:line|lines}: a note says '{text}'",
    "el caudal se lee en {unit} en {count:línea|líneas}: una nota dice '{text}'",
)
NORMAL_FLOWS = Phrase(
    "the flow of {count:gas line|gas lines} is read at normal conditions, as only that gives the stated velocity",
    "el caudal de {count:línea|líneas} de gas se lee en condiciones normales, pues solo así da la velocidad informada",
)
NOTE_NOT_APPLIED = Phrase(
    "The note '{text}' gives another unit than column '{header}', and does not say for which rows. Which holds?",
    "La nota '{text}' da otra unidad que la columna '{header}' y no dice para qué filas. ¿Cuál rige?",
)
ABSURD_FLOW = Phrase(
    "As read, the flow of {id} would run at {velocity} ({count:line|lines} like it), so it is not judged. "
    "Are its unit and its decimal mark read right?",
    "Tal como se leyó, el caudal de {id} daría {velocity} ({count:línea|líneas} así), por lo que no se evalúa. "
    "¿Se leyeron bien su unidad y su separador decimal?",
)
PROFILE_YIELDS = Phrase(
    "the profile's decimal mark is not used here: this list has '{example}'",
    "aquí no se usa el separador decimal del perfil: este listado tiene '{example}'",
)
UNIT_IN_FORMAT = Phrase(
    "a cell under '{header}' shows {value} {unit}, and is read so",
    "una celda bajo '{header}' muestra {value} {unit}, y se lee así",
)
TWO_FIGURES = Phrase("'{value}' has two figures, and is read as {first}", "'{value}' tiene dos cifras y se lee {first}")
LOOK_METRIC = Phrase(
    "Column '{header}' is in inches, but {figures} look like DN, so it is not used. Which are they?",
    "La columna '{header}' está en pulgadas, pero {figures} parecen DN, por lo que no se usa. ¿Qué son?",
)
MANY_SKIPPED = Phrase(
    "{count} rows with data were not understood, and {read} were. The first is here.",
    "no se entendieron {count} filas con datos, y sí {read}. Esta es la primera.",
)
UNUSED_TABLE = Phrase("a table is not used: {text}", "no se usa una tabla: {text}")
NOT_IN_THE_LISTS = Phrase(
    "the memo's {id} is in none of the lists, so its figures are not used",
    "{id}, de la memoria, no está en ningún listado, por lo que no se usan sus cifras",
)
OTHER_ATMOSPHERE = Phrase(
    "{given} is not the atmosphere at {altitude}, so {ours} is used",
    "{given} no es la presión atmosférica a {altitude}, por lo que se usa {ours}",
)
MAY_BE_IN_COLUMN = Phrase(
    "Checks wait for the {field}, and '{header}' (such as '{example}') was not read. Is that it?",
    "Hay verificaciones que esperan {field}, y no se leyó '{header}' (como '{example}'). ¿Es ese dato?",
)
MAY_BE_IN_FILE = Phrase(
    "Checks wait for data on {table} that may be in here, which could not be read. Can you get it in another form?",
    "Hay verificaciones que esperan datos de {table} que pueden estar aquí, y no se pudo leer. ¿Puede obtenerlo en "
    "otra forma?",
)
CLASS_NOT_READ = Phrase(
    "Class {id} is named here, but its definition was not understood. Its lines wait for it.",
    "La clase {id} se nombra aquí, pero no se entendió su definición. Sus líneas quedan a la espera.",
)
MORE_WORDS = Phrase(
    "{count} more values under '{header}' are not understood: {examples}.",
    "No se entienden otros {count} valores bajo '{header}': {examples}.",
)
