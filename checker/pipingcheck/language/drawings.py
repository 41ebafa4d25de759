"""What is said of isometrics, routes and P&IDs."""

from pipingcheck.language.phrase import Phrase

NOT_A_POINT = Phrase(
    "a point is three lengths, east, north and up: [6 m, 0 m, 1.2 m]",
    "un punto son tres longitudes, este, norte y cota: [6 m, 0 m, 1.2 m]",
)
NOT_CORNERS = Phrase(
    "a route is a list of two or more different points: [[0 m, 0 m, 0 m], [12 m, 0 m, 0 m]]",
    "un trazado es una lista de dos o más puntos distintos: [[0 m, 0 m, 0 m], [12 m, 0 m, 0 m]]",
)
NO_PIPEWORK = Phrase(
    "the isometric has no pipework of its own. Export it again.",
    "el isométrico no tiene cañerías propias. Expórtelo de nuevo.",
)
NO_ISOMETRICS = Phrase("'{name}' holds no .pcf file.", "'{name}' no contiene archivos .pcf.")
NO_REFERENCE = Phrase(
    "no PIPELINE-REFERENCE names this pipework, so it goes by its file's name.",
    "ningún PIPELINE-REFERENCE nombra estas cañerías, por lo que llevan el nombre de su archivo.",
)
NO_UNITS = Phrase(
    "{keyword} is not given, or is not MM or INCH. Millimetres are taken, and the route earns no pass.",
    "{keyword} no se indica, o no es MM ni INCH. Se toman milímetros, y el trazado no permite aprobar nada.",
)
MIXED_UNITS = Phrase(
    "{keyword} changes from {before} to {after} within the file. Export it in one unit.",
    "{keyword} cambia de {before} a {after} dentro del archivo. Expórtelo en una sola unidad.",
)
BAD_POINT = Phrase(
    "'{text}' is not a point of three coordinates, so its {record} is left out{more}.",
    "'{text}' no es un punto de tres coordenadas, por lo que se omite su {record}{more}.",
)
LACKS_POINTS = Phrase(
    "this {record} lacks one of its points, and is left out{more}.",
    "a este {record} le falta uno de sus puntos, y se omite{more}.",
)
AND_MORE = Phrase(" (and {count} more in this file)", " (y {count} más en este archivo)")
BAD_BORE = Phrase(
    "{text} {unit} is not a nominal size{more}. Check UNITS-BORE.",
    "{text} {unit} no es un diámetro nominal{more}. Revise UNITS-BORE.",
)
CUT_SHORT = Phrase(
    "the file is cut short here. Ask for it again.", "el archivo está truncado aquí. Solicítelo de nuevo."
)
NO_MATERIALS = Phrase(
    "it lacks the MATERIALS with which the other isometrics end, so it seems cut short. Ask for it again.",
    "le faltan los MATERIALS con que terminan los demás isométricos, por lo que parece truncado. Solicítelo de nuevo.",
)
ON_ONE_ANOTHER = Phrase(
    "{lines} are drawn on top of one another, as if each had its own origin, so their spacing is not judged. Export "
    "them in the plant's coordinates.",
    "{lines} están dibujadas una sobre otra, como si cada una tuviera su propio origen, por lo que no se evalúa su "
    "separación. Expórtelas en las coordenadas de la planta.",
)
OUT_OF_SCALE = Phrase(
    "the fittings of {line} measure {ratio} diameters, so its coordinates or its bores are not in the units "
    "that the file gives. Its geometry is not used.",
    "los accesorios de {line} miden {ratio} diámetros, por lo que sus coordenadas o sus diámetros no están "
    "en las unidades que indica el archivo. Su geometría no se usa.",
)
GAP = Phrase(
    "{line} breaks at {point}: the nearest pipework is {gap} away, at {other}{more}. Its route earns no pass.",
    "{line} se interrumpe en {point}: la cañería más cercana está a {gap}, en {other}{more}. Su trazado no permite "
    "aprobar nada.",
)
MORE_GAPS = Phrase(" (and it has {count:gap|gaps} more)", " (y tiene {count:interrupción|interrupciones} más)")
GOES_ON = Phrase(
    "{line} goes on at {point}, on an isometric that was not delivered. Its route earns no pass.",
    "{line} continúa en {point}, en un isométrico que no se entregó. Su trazado no permite aprobar nada.",
)
OFF_THE_PIPE = Phrase("{point} is {gap} from the pipe of {line}.", "{point} queda a {gap} de la cañería de {line}.")
SUPERSEDED = Phrase(
    "revision {revision} of the isometric of {line} is in {file}, so this one is not used.",
    "la revisión {revision} del isométrico de {line} está en {file}, por lo que este no se usa.",
)
DRAWN_TWICE = Phrase(
    "{file} draws the same stretch of {line} differently. Keep only the current one.",
    "{file} dibuja de otro modo el mismo tramo de {line}. Deje solo el vigente.",
)
TWO_ROUTES = Phrase(
    "{line} has a route here and an isometric in {file}. The isometric is judged.",
    "{line} tiene un trazado aquí y un isométrico en {file}. Se evalúa el isométrico.",
)
OTHER_LENGTH = Phrase(
    "{line} is listed as {listed} long, and its route measures {drawn}. The route's length is used.",
    "{line} figura con {listed} de largo, y su trazado mide {drawn}. Se usa el largo del trazado.",
)
OTHER_DATUM = Phrase(
    "the lists' elevations are {offset} above the routes'. The routes are taken to count from another datum.",
    "las cotas de los listados están {offset} sobre las de los trazados. Se supone que estos usan otra referencia.",
)
FEW_ISOMETRICS = Phrase(
    "{drawn} of the {listed} listed pipes have an isometric. The delivery is taken to be partial, and the others "
    "get no comment.",
    "{drawn} de las {listed} cañerías del listado tienen isométrico. La entrega se considera parcial, y las demás no "
    "reciben comentario.",
)
FLOW_BY_ORDER = Phrase(
    "Nothing on the isometric shows which way it flows. It is taken to follow the order of its pipes' points.",
    "Nada en el isométrico indica el sentido del flujo. Se supone que sigue el orden de los puntos de sus cañerías.",
)
NO_DIRECTION = Phrase(
    "The isometric does not settle which way it flows. Flow arrows or named ends that agree would.",
    "El isométrico no define el sentido del flujo. Bastarían flechas de flujo o extremos con nombre que concuerden.",
)
BROKEN_ROUTE = Phrase(
    "Its isometric is not whole, and only what it shows is judged.",
    "Su isométrico no está completo, y solo se evalúa lo que muestra.",
)
RISERS_LEFT_OUT = Phrase(
    "Each straight run of the route is judged. One steeper than 30° is a riser, and has no slope to judge.",
    "Se evalúa cada tramo recto del trazado. Uno de más de 30° es un tramo vertical, sin pendiente que evaluar.",
)
STRAIGHT_SPAN = Phrase("The route shows that the span is straight.", "El trazado muestra que el vano es recto.")
SPAN_WITH_BENDS = Phrase(
    "The span has a bend, for which annex 2 gives a factor Kr from 0.64 to 0.9. A fail takes 0.9 and a pass 0.64.",
    "El vano tiene una curva, con un factor Kr de 0,64 a 0,9 en el anexo 2. Se rechaza con 0,9 y se aprueba con 0,64.",
)

NOT_IN_LIST = {
    "lines": Phrase(
        "It is drawn in {drawing}, and is not in the line list.",
        "Está dibujada en {drawing}, y no figura en el listado de líneas.",
    ),
    "valves": Phrase(
        "It is drawn in {drawing}, and is not in the valve list.",
        "Está dibujada en {drawing}, y no figura en el listado de válvulas.",
    ),
    "equipment": Phrase(
        "It is drawn in {drawing}, and is in no list.", "Está dibujado en {drawing}, y no figura en ningún listado."
    ),
}
NO_ISOMETRIC = Phrase(
    "It is in the line list, and has no isometric.", "Figura en el listado de líneas, y no tiene isométrico."
)
NOT_ON_ISOMETRIC = Phrase(
    "It is listed on {line}, and the isometric {drawing} does not have it.",
    "Figura en la línea {line}, y el isométrico {drawing} no la tiene.",
)
ON_ANOTHER_LINE = Phrase(
    "It is listed on {listed}, and {drawing} draws it on {drawn}.",
    "Figura en la línea {listed}, y {drawing} la dibuja en {drawn}.",
)
NOT_ON_DIAGRAM = Phrase(
    "The lists place it on the P&ID {drawing}, which does not show its number.",
    "Los listados la ubican en el P&ID {drawing}, que no muestra su número.",
)
ON_ANOTHER_DIAGRAM = Phrase(
    "The lists place it on the P&ID {drawing}, and it is on {other} instead.",
    "Los listados la ubican en el P&ID {drawing}, pero está en {other}.",
)
DRAWN_OTHERWISE = Phrase(
    "Its {what} is {listed} in the list, and {drawn} in {drawing}.",
    "Figura con {what} {listed} en el listado, y con {drawn} en {drawing}.",
)
PARTLY_OTHERWISE = Phrase(
    "Its {what} is {listed} in the list, and {length} of its pipe has {drawn} in {drawing}.",
    "Figura con {what} {listed} en el listado, y {length} de su cañería tiene {drawn} en {drawing}.",
)
FLOWS_OTHERWISE = Phrase(
    "The flow arrows of {drawing} run against the origin and destination that the lists give it.",
    "Las flechas de flujo de {drawing} van contra el origen y el destino que le dan los listados.",
)
NUMBERED_OTHERWISE = Phrase("{drawing} numbers it {drawn}.", "{drawing} la numera {drawn}.")
ONLY_TEXT = Phrase(
    "read as a P&ID, for its line numbers and tags alone. Its symbols and what it joins to what are not read.",
    "se leyó como P&ID, solo sus números de línea y tags. No se leen sus símbolos ni qué conecta con qué.",
)
NO_TEXT = Phrase(
    "this sheet shows no line number as text, so it is not held against the lists. Export it with its text searchable.",
    "esta lámina no muestra ningún número de línea como texto, por lo que no se compara con los listados. Expórtela "
    "con texto seleccionable.",
)
UNNAMED_SHEET = Phrase(
    "no line names this P&ID, so none is said to be missing from it.",
    "ninguna línea cita este P&ID, por lo que no se informa ninguna como ausente de él.",
)
ISOMETRIC_OF = Phrase("Isometric of {id}", "Isométrico de {id}")
