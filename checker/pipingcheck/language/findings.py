"""The sentences of a finding: what was found, and what would fix it."""

from pipingcheck.language.phrase import Phrase

TOO_LOW = Phrase("{what} is {value}, below the minimum of {limit}.", "{what}: {value}, bajo el mínimo de {limit}.")
TOO_HIGH = Phrase("{what} is {value}, above the maximum of {limit}.", "{what}: {value}, sobre el máximo de {limit}.")
NAMED_LIMIT = Phrase("{limit} ({name})", "{limit} ({name})")
AT_LEAST = Phrase("{what} is {value}; the minimum is {low}.", "{what}: {value}; el mínimo es {low}.")
AT_MOST = Phrase("{what} is {value}; the maximum is {high}.", "{what}: {value}; el máximo es {high}.")
WITHIN = Phrase("{what} is {value}, within {low} to {high}.", "{what}: {value}, entre {low} y {high}.")
INSIDE_BAND = Phrase(
    "{what} is {value}, inside the band from {low} to {high}.", "{what}: {value}, dentro de la banda de {low} a {high}."
)
OUTSIDE_BAND = Phrase(
    "{what} is {value}, clear of the band from {low} to {high}.",
    "{what}: {value}, fuera de la banda de {low} a {high}.",
)
IS = Phrase("{what}: {value}.", "{what}: {value}.")
NOT_ALLOWED = Phrase("{what} is {value}; allowed: {options}.", "{what}: {value}; se admite: {options}.")
BANNED = Phrase("{what} is {value}, which is ruled out.", "{what}: {value}; no se admite.")
LACKING = Phrase("{what}: required, but not provided.", "{what}: se requiere y no hay.")
PRESENT = Phrase("{what}: {value}, which is ruled out.", "{what}: {value}; no se admite.")
DECLARED_UNMET = Phrase("It is declared as not met: {value}.", "Se declara que no se cumple: {value}.")
DISAGREES = Phrase("{what} is {value}, but it recomputes to {ours}.", "{what}: {value}, pero el recálculo da {ours}.")
AGREES = Phrase("{what} is {value}, and it recomputes to {ours}.", "{what}: {value}, y el recálculo da {ours}.")
WAITS = Phrase("It cannot be judged without: {fields}.", "No se puede evaluar sin: {fields}.")
SIGNED = Phrase("Signed off by {by} on {date}: {document}.", "Revisado por {by} el {date}: {document}.")
NOT_MET_ON_REVIEW = Phrase(
    "On review ({document}), this is not met: {requirement}{remark}",
    "En la revisión ({document}) no se cumple lo siguiente: {requirement}{remark}",
)
REISSUE = Phrase("Correct it, and reissue the document.", "Corregirlo y reemitir el documento.")

RAISE = Phrase("Bring {what} up to {limit} or more.", "Subir {what} a {limit} o más.")
LOWER = Phrase("Bring {what} down to {limit} or less.", "Bajar {what} a {limit} o menos.")
LEAVE_BAND = Phrase("Bring {what} under {low} or over {high}.", "Llevar {what} bajo {low} o sobre {high}.")
INCLUDE = Phrase("Add to {what}: {options}.", "Agregar a {what}: {options}.")
CHOOSE = Phrase("Change {what} to: {options}.", "Cambiar {what} a: {options}.")
AVOID = Phrase("Change {what} to something other than: {options}.", "Cambiar {what} por algo distinto de: {options}.")
PROVIDE = Phrase("Provide: {what}.", "Incorporar: {what}.")
REMOVE = Phrase("Do away with: {what}.", "Eliminar: {what}.")
COMPLY = Phrase("Meet the requirement, and declare its evidence.", "Cumplir el requisito y declarar su respaldo.")
RECALCULATE = Phrase(
    "Correct the calculation, or the data given for it.", "Corregir el cálculo o los datos entregados."
)
OR_ELSE = Phrase("Or else: {fix}", "O bien: {fix}")
SUPPLY = Phrase("Supply: {fields}.", "Informar: {fields}.")
REVIEW = Phrase("Review it, and record a sign-off.", "Revisarlo y registrar la aprobación.")
USE_SIZE = Phrase(
    "Use {size}, the nearest size that meets all of this line's sizing rules.",
    "Usar {size}, el diámetro más cercano que cumple todas las reglas de dimensionamiento de la línea.",
)
USE_SIZE_USUAL_WALL = Phrase(
    "Use {size}, the nearest size that meets this line's sizing rules with a standard wall.",
    "Usar {size}, el diámetro más cercano que cumple las reglas de dimensionamiento con espesor estándar.",
)
NO_SIZE = Phrase(
    "No allowed size meets all of this line's sizing rules.",
    "Ningún diámetro admitido cumple todas las reglas de dimensionamiento de la línea.",
)
IN_THE_WAY = Phrase("With {size}, {found} (clause {clause}).", "Con {size}, {found} (cláusula {clause}).")
USE_AND_JUSTIFY = Phrase(
    "Use {size}. With that size, {found} (clause {clause}): justify that departure from a recommendation.",
    "Usar {size}. Con ese diámetro, {found} (cláusula {clause}): justificar que se aparte de esa recomendación.",
)
NO_SIZE_WILL_DO = Phrase(
    "Review the line's flow or its layout, or ask for a deviation: at this flow no allowed size meets all of its "
    "sizing rules.",
    "Revisar el caudal o el tendido de la línea, o solicitar una desviación: con este caudal ningún diámetro admitido "
    "cumple todas sus reglas de dimensionamiento.",
)
NOT_ABOVE = Phrase("{what} is {value}; it must exceed {limit}.", "{what}: {value}; debe superar {limit}.")
NOT_BELOW = Phrase("{what} is {value}; it must be under {limit}.", "{what}: {value}; debe ser menor que {limit}.")
EXCEED = Phrase("Bring {what} above {limit}.", "Aumentar {what} sobre {limit}.")
STAY_UNDER = Phrase("Bring {what} under {limit}.", "Reducir {what} bajo {limit}.")
WITH_MARGIN = Phrase(
    "The {name} is {base}; with a margin of {margin}, the limit is {limit}.",
    "Sobre {base} ({name}) se aplica un margen de {margin}, lo que da el límite de {limit}.",
)
