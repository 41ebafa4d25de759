"""Assumptions and caveats that calculations attach to their results."""

from pipingcheck.language.phrase import Phrase

STANDARD_ATMOSPHERE = Phrase(
    "Atmospheric pressure is the standard atmosphere's at the site's altitude.",
    "La presión atmosférica es la de la atmósfera estándar a la altitud del sitio.",
)
WATER_PROPERTIES = Phrase(
    "Properties that are not given are water's at the line's temperature.",
    "Las propiedades no informadas son las del agua a la temperatura de la línea.",
)
ROOM_TEMPERATURE = Phrase(
    "No temperature is given, so density and viscosity are taken at 20 °C.",
    "No se informa temperatura: densidad y viscosidad se toman a 20 °C.",
)
SATURATED_STEAM = Phrase(
    "No temperature is given, so the steam is taken as saturated.",
    "No se informa temperatura: el vapor se considera saturado.",
)
GAS_AT_INLET = Phrase(
    "The gas is taken at the inlet's pressure; a flow in m3/h is the actual volume there.",
    "El gas se evalúa a la presión de entrada; un caudal en m3/h es el volumen real en ese punto.",
)
BULK_MODULUS = Phrase(
    "The bulk modulus is a typical one for this fluid.", "El módulo de compresibilidad es uno típico del fluido."
)
HAZARD_BY_SERVICE = Phrase("The hazard is taken from the service.", "La peligrosidad se deduce del servicio.")
GENERAL_ROLE = Phrase("No role is given, so this is a general line.", "No se informa función: es una línea general.")
ROLE_BY_ITS_END = Phrase(
    "No role is given. By what it ends at, it is: {role}.", "No se informa función. Por su destino, es: {role}."
)
FREE_SURFACE = Phrase(
    "No regime is given. It has no pump or pressure, and its other data are those of a free surface.",
    "No se informa régimen. No tiene bomba ni presión, y sus demás datos son de superficie libre.",
)
FLUID_OF_ITS_LINES = Phrase(
    "No fluid is given: that of its lines is used.", "No se informa fluido: se usa el de sus líneas."
)
OTHER_FLUID_IS_DRAWN = Phrase(
    "Its lines carry {service}, so it is judged as a tank of that, whatever fluid it gives.",
    "Sus líneas conducen {service}: se revisa como estanque de ese fluido, sea cual sea el que informa.",
)
FULL_PIPE = Phrase("No regime is given, so the pipe runs full.", "No se informa régimen: la cañería va en presión.")
NO_LOWEST_FLOW = Phrase(
    "No lowest flow is given: the design flow is used.", "No se informa caudal mínimo: se usa el de diseño."
)
NO_HIGHEST_FLOW = Phrase(
    "No highest flow is given: the design flow is used.", "No se informa caudal máximo: se usa el de diseño."
)
GAS_VISCOSITY = Phrase(
    "The gas's viscosity is taken from its temperature.", "La viscosidad del gas se obtiene de su temperatura."
)
UNLINED = Phrase("No lining is given, so there is none.", "No se informa revestimiento: no lo tiene.")
CATALOGUE_BORE = Phrase(
    "Dimensions that are not given are the catalogue's.", "Las dimensiones no informadas son las de catálogo."
)
WALL_FROM = Phrase("The wall is taken from the {source}.", "El espesor se obtiene de: {source}.")
PE100 = Phrase("No resin is given, so PN is read as PE100's.", "No se informa resina: el PN se lee como de PE100.")
ROUGHNESS = Phrase(
    "Roughness is the reference value for the material.", "La rugosidad es el valor de referencia del material."
)
NO_FITTINGS = Phrase(
    "No fittings are given, so no minor losses are counted.",
    "No se informan singularidades: no se cuentan pérdidas singulares.",
)
FITTING_LOSSES = Phrase(
    "Each fitting takes the top of its reference range of K.", "Cada singularidad toma el mayor K de su rango."
)
TRANSITION = Phrase(
    "The flow is between laminar and turbulent; the larger friction factor is used.",
    "El flujo está en transición; se usa el mayor factor de fricción.",
)
OUT_OF_RANGE = Phrase("{method} is used outside its range ({range}).", "{method} se usa fuera de su rango ({range}).")
STATED_VELOCITY = Phrase(
    "This is the designer's stated velocity, which the data cannot recompute.",
    "Es la velocidad informada por el proyectista, que no se puede recalcular.",
)
USUAL_WALLS = Phrase(
    "No wall is given; this holds for any usual one (bores of {thick} to {thin}).",
    "No se informa espesor; vale para cualquiera usual (interior de {thick} a {thin}).",
)
USUAL_LININGS = Phrase(
    "The lining's thickness is not given; this holds for any usual one (bores of {thick} to {thin}).",
    "No se informa el espesor del revestimiento; vale para cualquiera usual (interior de {thick} a {thin}).",
)
MANNING = Phrase(
    "Manning's n is the middle of the material's reference range, 5 % more for slurry.",
    "El n de Manning es el centro del rango de referencia del material, 5 % mayor en pulpas.",
)
MANNING_FROM_ROUGHNESS = Phrase(
    "Manning's n comes from the absolute roughness.", "El n de Manning se obtiene de la rugosidad absoluta."
)
OVER_CAPACITY = Phrase(
    "The flow is more than the section can carry at this slope, so it has no normal depth.",
    "El caudal supera la capacidad de la sección con esta pendiente: no hay altura normal.",
)
STRAIGHT_PROFILE = Phrase(
    "The line is taken as straight between its ends.", "La línea se supone recta entre sus extremos."
)
LENGTH_FROM_PROFILE = Phrase("The length is the profile's.", "La longitud es la del perfil.")
SLOPE_FROM_PROFILE = Phrase("The slope is the profile's mean.", "La pendiente es la media del perfil.")
SLURRY_DENSITY = Phrase(
    "The slurry's density and concentration follow from each other, with water as the carrier.",
    "La densidad y la concentración de la pulpa se deducen una de la otra, con agua como portante.",
)
TABLE_VISCOSITY = Phrase(
    "Viscosity is interpolated in the reference table by concentration; it was not tested.",
    "La viscosidad se interpola en la tabla de referencia según concentración; no fue ensayada.",
)
MODEL_RHEOLOGY = Phrase("The rheology comes from {model}'s model.", "La reología proviene del modelo de {model}.")
NO_YIELD_STRESS = Phrase(
    "No yield stress is given, so the slurry is taken as conventional.",
    "No se informa tensión de fluencia: la pulpa se considera convencional.",
)
NOT_FROTHY = Phrase("The slurry is taken as free of froth.", "La pulpa se considera no espumosa.")
DEPOSITION_METHOD = Phrase(
    "The deposition velocity is by {method}, chosen from particle and pipe size.",
    "La velocidad límite de depósito es la de {method}, elegida según tamaño de partícula y diámetro.",
)
SCHILLER = Phrase(
    "F_L is Schiller and Herbich's, since McElvain and Cave's is not given.",
    "F_L es el de Schiller y Herbich, pues no se informa el de McElvain y Cave.",
)
BINGHAM = Phrase(
    "Friction is a Bingham plastic's: Buckingham if laminar, else Wilson and Thomas on a smooth wall.",
    "La fricción es la de un plástico de Bingham: Buckingham si es laminar; si no, Wilson y Thomas en pared lisa.",
)
HOMOGENEOUS = Phrase(
    "No grading is given, so the slurry's loss is the homogeneous one.",
    "No se informa granulometría: la pérdida de la pulpa es la homogénea.",
)
STATED_PRESSURE = Phrase(
    "The operating pressure is taken as the highest; the data do not give a grade line to check it.",
    "La presión de operación se toma como la máxima; los datos no dan un eje hidráulico para verificarla.",
)
COMPUTED_PRESSURE = Phrase(
    "No operating pressure is given, so the recomputed one is used.",
    "No se informa presión de operación: se usa la recalculada.",
)
SLACK_FLOW = Phrase(
    "The grade line falls below the pipe: past that point it runs part full or under vacuum.",
    "El eje hidráulico cae bajo la cañería: desde ese punto escurre en acueducto o en vacío.",
)
SUDDEN_STOP = Phrase(
    "No closure time is given, so the surge is that of a sudden stop.",
    "No se informa tiempo de cierre: el golpe de ariete es el de una detención brusca.",
)
FORMULA_SURGE = Phrase(
    "Surge is a closed-form estimate, not a simulation.", "El golpe de ariete se estima con fórmulas, sin simulación."
)
NO_SURGE = Phrase(
    "Surge is not counted: this is a plant line with no closure time or simulated pressure.",
    "No se cuenta golpe de ariete: es una línea de planta sin tiempo de cierre ni presión simulada.",
)
CODE_BY_SERVICE = Phrase(
    "No code is given: B31.4 is used for pipelines, slurry and fuel, and B31.3 for the rest.",
    "No se informa código: se usa B31.4 en pipelines, pulpas y combustibles, y B31.3 en el resto.",
)
GRADE_STRENGTH = Phrase("Strengths are the grade's.", "Las resistencias son las del grado del material.")
UNCHECKED = Phrase(
    "{what}: the usual figure is assumed, which has not been checked against {source}.",
    "{what}: se supone el valor usual, que no se ha cotejado con {source}.",
)
ALLOWABLE_STRESS = UNCHECKED(what=Phrase("Allowable stress", "Tensión admisible"), source="ASME B31.3")
DESIGN_STRESS = UNCHECKED(
    what=Phrase("The resin's design stress", "Tensión de diseño de la resina"), source="ISO 4427, ASTM F714"
)
CAST_IRON = UNCHECKED(what=Phrase("Cast iron's rating", "Presión admisible del fierro fundido"), source="ASME B16.1")
PLASTIC_SURGE = UNCHECKED(
    what=Phrase("1.5 times its rating for HDPE in a surge", "1,5 veces la presión nominal del HDPE en un transiente"),
    source="AWWA C906",
)
OCCASIONAL = Phrase(
    "ASME {code} lets a brief pressure reach {factor} times the rating.",
    "ASME {code} admite una presión eventual de {factor} veces la admisible.",
)
WEAKER_GIVEN = Phrase(
    "The {first} and the {second} disagree, so the worse is judged.",
    "No coinciden {first} y {second}: se revisa el caso más desfavorable.",
)
AT_LOWEST_FLOW = Phrase("That is at the lowest flow.", "Ocurre con el caudal mínimo.")
AT_HIGHEST_FLOW = Phrase("That is at the highest flow.", "Ocurre con el caudal máximo.")
IN_A_REACH = Phrase("That is in the reach whose slope is {slope}.", "Ocurre en el tramo con pendiente de {slope}.")
OURS_IS_WORSE = Phrase(
    "No surge protection is described that would explain the simulated pressure, so our estimate is judged.",
    "No se describe una protección que explique la presión simulada, por lo que se revisa con nuestra estimación.",
)
JOINT_FACTOR = Phrase(
    "The joint factor is the grade's lowest under B31.3, and 1 under B31.4.",
    "El factor de junta es el menor del grado en B31.3, y 1 en B31.4.",
)
NO_WALL_LOSS = Phrase(
    "Stainless, plastic and lined pipe are taken to lose no wall.",
    "La cañería inoxidable, plástica o revestida no pierde espesor.",
)
WALL_LOSS_FROM = Phrase(
    "The wall lost over the life is from the {source}.", "La pérdida de espesor proviene de: {source}."
)
DERATING = UNCHECKED(what=Phrase("Derating for temperature", "Factor de temperatura"), source="ISO 4427, ISO 1452")
RATED_AT_OPERATING = Phrase(
    "No design temperature is given, so ratings are at the operating one.",
    "No se informa temperatura de diseño: las capacidades se evalúan a la de operación.",
)
NO_FLANGES = Phrase(
    "No flange class is given, so only the pipe's wall is rated.",
    "No se informa clase de flange: solo se evalúa la pared de la cañería.",
)
AS_ITS_LINE = Phrase("The {field} is taken from the line.", "Se toma de la línea: {field}.")
INLET_ON_HOLD = Phrase(
    "A line whose destination is pending may end here too.", "Una línea con destino pendiente podría llegar aquí."
)
INLETS_IN_TURN = Phrase(
    "Its inlets, or its outlets, are taken not to run at their highest flows all at once.",
    "Se supone que sus entradas, o sus salidas, no operan todas a la vez con su caudal máximo.",
)
OUTLET_ON_HOLD = Phrase(
    "A line whose origin is pending may start here too.", "Una línea con origen pendiente podría salir de aquí."
)
OVER_THE_BRINK = Phrase(
    "{line} is subcritical and speeds up at the brink, so its throw is Rand's distance of impact.",
    "{line} es subcrítica y se acelera en el borde, por lo que su alcance es la distancia de impacto de Rand.",
)
BACK_TO_THE_SUCTION = Phrase(
    "{line} leads from it to a pump's suction.", "{line} va de ella a la succión de una bomba."
)
AT_ITS_STATED_DUTY = Phrase(
    "The designer's duty point is at more than its lines' highest flow, so it is read there.",
    "El punto de operación del proyectista supera el caudal máximo de sus líneas, por lo que se lee allí.",
)
SYSTEM_UNKNOWN = Phrase(
    "What its system needs at the highest flow is not known.", "No se sabe qué pide su sistema con el caudal máximo."
)
RATED_COLD = Phrase(
    "A valve's rated pressure is for cold service, and falls above 120 °C.",
    "La presión nominal de una válvula es en frío, y disminuye sobre 120 °C.",
)
FALL_NOT_COUNTED = Phrase(
    "Its friction is not known, so what it gains by falling is not added.",
    "No se conoce su fricción, por lo que no se suma lo que gana al descender.",
)
SHARE_OF_THE_BOX = Phrase(
    "The box passes more than its line {line} is given, so that line is judged at {flow}.",
    "El cajón pasa más caudal que el informado para su línea {line}, que se revisa con {flow}.",
)
OF_ITS_STREAM = Phrase(
    "The {field} is that of a line before or after it, which has the same design flow.",
    "Se toma de una línea anterior o siguiente, con igual caudal de diseño: {field}.",
)
HOTTER_THAN_ITS_TABLE = Phrase(
    "It is hotter than our table of derating goes, so it holds less than this.",
    "Está más caliente que el final de nuestra tabla de reducción, por lo que resiste menos que esto.",
)
AS_HOT_AS = Phrase(
    "The temperature is that of {line}, which feeds it, and not its fluid's.",
    "La temperatura es la de {line}, que la alimenta, y no la de su fluido.",
)
THROTTLED_AT = Phrase(
    "Past {valve}, which burns the spare head, only the tank at its end holds the pressure up.",
    "Después de {valve}, que disipa la carga sobrante, solo el estanque de llegada sostiene la presión.",
)
UNTIMED_SURGE = Phrase(
    "The simulated pressure is taken as given. A sudden stop would be worse, and no closure time rules it out.",
    "La presión simulada se toma tal como se informa. Una detención brusca sería peor, y ningún tiempo de cierre la "
    "descarta.",
)
PLASTIC_FLANGES = Phrase(
    "On this plastic a class is only a drilling. Its flanges usually hold 150 psi: see the maker's figure.",
    "En este plástico la clase solo da el taladrado. Sus flanges suelen ser para 150 psi: ver el dato del fabricante.",
)
NOT_WITH_THEIR_FIGURES = Phrase(
    "It holds with our results, and not with those that the designer states for {ids}: settle which are right.",
    "Se cumple con nuestros resultados, y no con los que el proyectista informa para {ids}: aclarar cuáles valen.",
)
TOO_LONG_FOR_A_PLANT = Phrase(
    "It is called a general line, but at over 5 km it is judged as a pipeline.",
    "Figura como línea general, pero con más de 5 km se revisa como tendido largo.",
)
NOT_WITH_OUR_COEFFICIENTS = Phrase(
    "It holds only with a coefficient given for {ids}, which is over 15 % from the usual one: ask for its source.",
    "Solo se cumple con un coeficiente dado para {ids}, que se aparta más de 15 % del habitual: pedir su origen.",
)
AS_STRONG_AS_COLD = Phrase(
    "The allowable stress that is given is the grade's cold one, and steel is weaker at this temperature.",
    "La tensión admisible indicada es la del grado en frío, y el acero resiste menos a esta temperatura.",
)
THREADED_AT_A_VALVE = Phrase(
    "It has a threaded valve, whose nipples may need a heavier wall than the pipe's.",
    "Tiene una válvula roscada, cuyos niples pueden requerir más espesor que la cañería.",
)
THREAD_DEPTH = Phrase(
    "The threads take {depth} of the wall (ASME B1.20.1).", "El hilo quita {depth} de espesor (ASME B1.20.1)."
)
RATIO_UNKNOWN = Phrase(
    "With no head ratio, the pump may take as much power as its head on water asks.",
    "Sin razón de altura, la bomba puede tomar tanta potencia como pide su altura con agua.",
)
BY_ELEVATIONS = Phrase("The {field} is worked out from the elevations.", "Se calcula a partir de las cotas: {field}.")
ALSO_LAID = Phrase(
    "Other data of the design show that it is laid this way: {way}.",
    "Otros datos del diseño muestran que tiene esta instalación: {way}.",
)
SERVES_ITS_HEADER = Phrase(
    "Its own line serves {line}, whose size counts.", "Su línea sirve a {line}, cuyo diámetro rige."
)
MADE_UP_BY_A_FALL = Phrase(
    "The line's pressure, less this loss, is under the one given downstream. A fall is taken to make it up.",
    "La presión de la línea, menos esta pérdida, no da la de aguas abajo. Se supone que un desnivel la aporta.",
)
VALVES_ELSEWHERE = Phrase(
    "Its line's valves are taken not to rest on this span.",
    "Se supone que las válvulas de su línea no cargan este vano.",
)
RATED_FOR_LESS = Phrase(
    "It is rated for less flow than its lines carry, and gives less head at theirs.",
    "Su caudal nominal es menor que el de sus líneas, con el cual entrega menos altura.",
)
NEAR_WATER = Phrase(
    "Routes or spacings show {line} beside it, or within {reach} in plan. The worse clearance is judged.",
    "Los trazados o espaciamientos muestran {line} a su lado, o a menos de {reach} en planta. Rige lo peor.",
)
OPEN_TANK = Phrase("The suction tank is open to the air.", "El estanque de succión está a presión atmosférica.")
OPEN_DELIVERY = Phrase("The delivery is open to the air.", "La descarga es a presión atmosférica.")
INTO_ITS_TANK = Phrase(
    "It delivers into {tank}, against any liquid that stands over its outlet.",
    "Descarga en {tank}, contra el líquido que haya sobre su salida.",
)
LOSS_FROM_LINES = Phrase("The suction loss is that of the suction lines.", "La pérdida es la de las líneas de succión.")
NO_SUMMITS = Phrase(
    "A line has no profile, so no summit is assumed above its grade line.",
    "Una línea no tiene perfil: se supone sin puntos altos sobre su eje hidráulico.",
)
ONE_PUMP = Phrase("One pump carries the whole flow and head.", "Una sola bomba entrega todo el caudal y la altura.")
FROM_CURVE = Phrase("The head is read from the pump's curve.", "La altura se lee de la curva de la bomba.")
CAVE = Phrase(
    "H_R is Cave's correlation, since Warman's is not given. Its constants have not been checked against Cave's paper.",
    "H_R es el de Cave, pues no se informa el de Warman. Sus constantes no se han cotejado con el original.",
)
ARTERBURN = Phrase(
    "The cyclones' pressure is Arterburn's for their cut size.",
    "La presión de los ciclones es la de Arterburn para su tamaño de corte.",
)
STRAIGHT_RUN = Phrase("The span is a straight run on a rack (Kr = 1).", "El vano es un tramo recto en parrón (Kr = 1).")
STANDARD_SLEEVE = Phrase("The sleeve is standard-weight pipe.", "La camisa es de cañería estándar.")
COLD_AS_THE_AIR = Phrase(
    "The pipe's surface gets as cold as the site's air.", "La superficie llega a la temperatura ambiente mínima."
)
STANDARD_DEMAND = Phrase("Demand is the standard one per person.", "La dotación es la estándar por persona.")
COMPLETE_VALVES = Phrase(
    "In detailed design the valve list is taken as complete.",
    "En ingeniería de detalles el listado de válvulas se considera completo.",
)
MET_ANYWAY = Phrase(
    "The data do not say whether this rule applies, but it is met in any case.",
    "Los datos no dicen si esta regla aplica, pero se cumple de todos modos.",
)
NO_ROW = Phrase("The table has no row for {key}.", "La tabla no tiene fila para {key}.")
BETWEEN_ROWS = Phrase(
    "The table has no row for {key}; the rows on both sides give this verdict.",
    "La tabla no tiene fila para {key}; las filas de ambos lados dan este resultado.",
)
RATING_ONLY = Phrase("No curve is given, so the rated head is used.", "No se informa curva: se usa la altura nominal.")
NO_PEOPLE = Phrase(
    "The tunnel carries no personnel, so nobody is taken to travel it during a transfer.",
    "El túnel no transporta personal: se supone que nadie lo recorre durante la descarga.",
)
NO_DESIGN_FLOW = Phrase(
    "The list gives no design flow, so the flow that it does give is judged.",
    "El listado no da caudal de diseño: se evalúa el caudal que informa.",
)
LEVEL_WITH_PUMP = Phrase(
    "The levels are not known, so the line is taken to be level with its pump.",
    "No se conocen las cotas: la línea se supone al nivel de su bomba.",
)
INLET_AS_LISTED = Phrase(
    "The pump's inlet pressure is its suction line's operating pressure.",
    "La presión de entrada a la bomba es la de operación de su línea de succión.",
)
LEVEL_OF_TANK = Phrase("The suction level is its tank's.", "El nivel de succión es el de su estanque.")
UNITS_IN_TAG = Phrase(
    "A tag that ends in A/B is one running pump and its standby.", "Un tag terminado en A/B es una bomba y su reserva."
)
OTHER_END = Phrase(
    "The line list has {line} running from {origin} to {destination}.",
    "Según el listado de líneas, {line} va de {origin} a {destination}.",
)
ITS_OWN_END = Phrase("The line names itself as its end.", "La línea se indica a sí misma como extremo.")
END_TO_END = Phrase("It ends at {other}, which ends at it.", "Termina en {other}, que a su vez termina en ella.")
AS_SIMULATED = Phrase(
    "The simulated pressure is taken as given, since our estimate cannot be made.",
    "La presión simulada se toma tal como se informa, pues no se puede hacer nuestra estimación.",
)
SUCTION_LOSS_AS_GIVEN = Phrase(
    "The suction loss is taken as given, since the lines' own cannot be worked out.",
    "La pérdida en la succión se toma tal como se informa, pues no se puede calcular la de sus líneas.",
)
NOT_COUNTED = Phrase("No {rate} is given, so none is added.", "No se informa {rate}, por lo que no se suma.")
WORSE_SUCTION_LOSS = Phrase(
    "The suction loss is the greater of the one given and that of its lines.",
    "La pérdida en la succión es la mayor entre la informada y la de sus líneas.",
)
WORSE_SOURCE = Phrase(
    "The {field} is given as {given}, and the design's other data give {other}. The worse is judged.",
    "Se informa {field} de {given}, y los demás datos del diseño dan {other}. Se revisa el caso más desfavorable.",
)
TWO_SLOPES = Phrase(
    "The slope is given as {given}, and the elevations give {other}. The worse is judged.",
    "Se informa pendiente de {given}, y las cotas dan {other}. Se revisa el caso más desfavorable.",
)
ONLY_ITS_VALVES = Phrase(
    "No fittings are given, so the minor losses are those of its listed valves.",
    "No se informan singularidades: las pérdidas singulares son las de sus válvulas listadas.",
)
WEAKEST_VALVE = Phrase("The limit is set by valve {valve}.", "El límite lo fija la válvula {valve}.")
WEAKEST_COUPLINGS = Phrase(
    "Its couplings are its weakest part, taken at its class's highest pressure.",
    "Sus acoplamientos son lo más débil, y se toman a la presión máxima de su clase.",
)
WEAKEST_FLANGES = Phrase("The limit is set by its flanges.", "El límite lo fijan sus flanges.")
HOT_TEST = Phrase(
    "ASME B31.3 raises the test by the allowable stress when cold over that at design temperature.",
    "ASME B31.3 aumenta la prueba en la razón entre la tensión admisible en frío y a la temperatura de diseño.",
)
UNTYPED_VALVE = Phrase(
    "A valve of no given type is counted with no loss.", "Una válvula sin tipo informado se cuenta sin pérdida."
)
NARROW_GRADING = Phrase(
    "No d80 is given, so the grading is taken as narrow.", "No se informa d80: la granulometría se supone angosta."
)
CITES_NOTHING = Phrase(
    "'{text}' cites no issued document. Confirm it and sign it off, or ask for the document's number.",
    "'{text}' no cita un documento emitido. Confírmelo y fírmelo, o pida el número del documento.",
)
LOST_BEFORE = Phrase(
    "What is lost on the way from the start of {line} is added.", "Se suma lo que se pierde desde el inicio de {line}."
)
OTHER_METAL = Phrase(
    "B16.5's ratings are for steel. Flanges of this metal hold less: see B16.42 or B16.24.",
    "Las presiones de B16.5 son para acero. Los flanges de este metal resisten menos: ver B16.42 o B16.24.",
)
CLOSED_FURTHER_ON = Phrase(
    "The closure is that of a line further along its run.", "El cierre es el de una línea que sigue a esta."
)
VISCOUS = Phrase(
    "On so viscous a liquid it gives less head than on water.",
    "Con un líquido tan viscoso da menos altura que con agua.",
)
SUCTION_RISES = Phrase("Its suction is judged at an elevation of {top}.", "Su succión se revisa a la cota {top}.")
SLOWED_BY_A_DRIVE = Phrase(
    "Its pump also runs slower, and no lowest flow is given.",
    "Su bomba opera también a menor velocidad, y no se informa caudal mínimo.",
)
KINDER_THAN_ITS_TABLE = Phrase(
    "The derating given is well over the usual one at that temperature: check it against the maker's.",
    "El factor de temperatura informado supera con mucho al usual: verificarlo con el del fabricante.",
)
THREADED_PLASTIC = Phrase(
    "Threaded plastic pipe holds half the pressure of plain pipe.",
    "La cañería plástica roscada admite la mitad de la presión de la lisa.",
)
INSULATION_NOT_WEIGHED = Phrase(
    "It is insulated, and with no thickness given it is weighed bare.",
    "Tiene aislación; como no se informa su espesor, se pesa sin ella.",
)
SHUT_IN = Phrase(
    "With {valve} shut, it stands full and takes all the fall from the start of its run.",
    "Con {valve} cerrada, queda llena y soporta todo el desnivel desde el inicio del tramo.",
)
COARSER_UNGRADED = Phrase(
    "The coarsest of its slurries does not give that grain size.",
    "La más gruesa de sus pulpas no informa ese tamaño de partícula.",
)
