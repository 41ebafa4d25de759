"""The words that headers, sheet names and fluid names use."""

import re
from functools import lru_cache

from pipingcheck.language import labels
from pipingcheck.language.spelling import plain
from pipingcheck.model.project import TABLES

_SYNONYMS = {
    "line": "linea lineas lines caneria canerias tuberia pipe piping",
    "number": "n no nro num numero nr",
    "size": "diametro diam dia diameter tamano",
    "flow": "q caudal flujo flowrate gasto",
    "design": "diseno dis dise des",
    "operating": "op oper operacion operation trabajo working",
    "pressure": "p pres presion press",
    "temperature": "t temp temperatura",
    "velocity": "v vel veloc velocidad",
    "fluid": "fluido producto",
    "class": "clase",
    "spec": "especificacion espec specification",
    "length": "l largo longitud long",
    "test": "prueba",
    "min": "minimo minima minimum",
    "max": "maximo maxima maximum",
    "inner": "interior interno int inside internal",
    "outside": "exterior externo ext outer",
    "thickness": "espesor esp thk",
    "code": "codigo cod codificacion",
    "colour": "color",
    "insulation": "aislacion aislamiento aisl insul",
    "density": "densidad dens",
    "viscosity": "viscosidad visc",
    "solids": "solidos solido",
    "type": "tipo",
    "valve": "valvula",
    "service": "servicio",
    "schedule": "sch sched cedula",
    "lining": "revestimiento",
    "vapour": "vapor",
    "stated": "proyectista",
}
_CANONICAL = {word: canonical for canonical, words in _SYNONYMS.items() for word in words.split()}
_FILLER = frozenset({"de", "del", "la", "el", "of", "the", "en", "in", "segun", "rate", "by"})
_FUSED = re.compile(r"\b([qvpt])(dis|diseno|op|oper|max|min|nom)\b")

# Headers besides a field's own two names. One after `?` yields to a clearer header for the same field.
HEADERS = {
    "lines": {
        "id": "line number|line tag|line id|line code|line number tag|identificacion|line identificacion|?line",
        "size": "size nominal|dn|nps|line size|nominal line size|?d|?nominal",
        "fluid": "fluid code|?service|?service code|fluid service",
        "piping_class": "spec|line class|line spec|material class|material spec|class spec|line material class",
        "flow": "design flow|?nominal flow|?nom flow|?operating flow|?normal flow|flow volumetrico|?flow masico",
        "origin": "desde|from|inicio",
        "destination": "hasta|to|termino|hacia",
        "area": "area number|area code|wbs",
        "temperature": "operating temperature|fluid temperature",
        "test_pressure": "test hidrostatica pressure|test hidraulica pressure|hydrotest pressure",
        "density": "fluid density|sg|s g|ge|g e|gravedad especifica|specific gravity|density relativa|density pulpa",
        "viscosity": "viscosity dinamica|dynamic viscosity",
        "solids_by_weight": "cp|cw|solids|concentracion solids|concentracion solids peso|solids peso",
        "stated.velocity": "velocity|design velocity|flow velocity|?operating velocity",
        "stated.head_loss": "head loss|perdida carga|perdidas carga",
        "stated.friction_factor": "friction factor|factor friccion",
        "stated.reynolds": "re|reynolds|reynolds number",
        "colour_code": "colour",
        "pid": "pid|pid number|plano pid|pid referencia|pid ref|pid reference",
        "insulation": "insulation thickness",
        "wall": "wall thickness|?thickness",
        "material": "line material",
        "lining": "lining material|lining inner|lining type",
        "flange_class": "rating",
        "corrosion_allowance": "sobreespesor corrosion",
        "installation": "instalacion type|montaje|disposicion",
        "length": "line length",
    },
    "fluids": {"id": "fluid|fluid code|?tag", "service": "service", "name": "descripcion|description"},
    "classes": {"id": "class|spec|line class|?tag|?codigo", "flange_class": "rating"},
    "valves": {"id": "valve|valve tag|valve number", "type": "type", "operator": "actuador|actuator|operador"},
    "pumps": {"id": "bomba|pump|pump tag", "rated_head": "tdh", "npsh_required": "npshr|npsh r"},
    "*": {"id": "tag|tag number", "line": "line number|line tag|line id", "size": "dn|nps|size nominal"},
}
# Units that a header's name implies.
IMPLIED_UNITS = {
    "dn": "in/dn", "nps": "in", "sg": "sg", "ge": "sg", "g s": "sg", "e g": "sg", "especifica gravedad": "sg",
    "gravity specific": "sg", "density relativa": "sg",
}  # fmt: skip

# The first match wins, so the particular stands before the general. Codes such as FW are left alone:
# they mean fire water in one project and fresh water in the next.
_SERVICES = [
    (re.compile(rf"\b(?:{pattern})\b"), service)
    for pattern, service in {
        r"(agua|water).*(acid\w*|cal|aire|air|aceit\w*)|(acid\w*|oily) water|clorhidrico|nitrico|hydrochloric|nitric"
        r"|vapor(es)? acid\w*|espuma|foam|condensad\w*|condensate": None,
        r"(agua|red|water).*incendios?|fire ?water": "fire-water",
        r"agua potable|(potable|drinking) water": "potable-water",
        r"aguas? (servidas?|negras?)|alcantarillado|sewage": "sewage",
        r"^aguas?|^water|water$": "water",
        r"lechada( de)? cal|lechada|(milk of )?lime": "lime",
        r"floculantes?|flocculant": "flocculant",
        r"organico|organic|diluyente": "organic",
        r"pls|ils|refino|raffinate|electrolito|electrolyte|solucion (rica|acida|intermedia)|^solution$": "solution",
        r"acido sulfurico|sul(ph|f)uric acid|h2so4|^acido?$": "acid",
        r"reactivos?|reagent|colector|espumante|xantato|nash|soda caustica": "reagent",
        r"aire( de)? instrument\w*|instrument air": "instrument-air",
        r"aire|air": "air",
        r"vapor|steam": "steam",
        r"gas natural|natural gas|glp|lpg|gas licuado": "gas",
        r"diesel|petroleo|combustible|fuel|gasolina|kerosene": "fuel",
        r"pulpas?|slurry|relaves?|tailings|^concentrado|^concentrate|(copper|moly) concentrate|arenas|lamas": "slurry",
    }.items()
]
_SLURRY_TYPES = {
    "arenas|sands": "sands", "lamas|slimes": "slimes", "relaves?|tailings": "tailings",
    "concentrado|concentrate": "concentrate",
}  # fmt: skip


@lru_cache(maxsize=8192)
def header_key(text: str) -> str:
    """A header's words, whatever their order, language or abbreviation."""
    text = re.sub(r"(?i)p\s*&\s*i\s*d('?s)?", "pid", re.sub("[Øø⌀φΦ∅]", " size ", text.replace("#", " n ")))
    words = (_CANONICAL.get(word, word) for word in _FUSED.sub(r"\1 \2", plain(text)).split())
    return " ".join(sorted(set(words) - _FILLER))


def table_named(sheet: str) -> str | None:
    """The table that a sheet or a file is named for: `Listado de válvulas`, `valves`."""
    words = re.sub(r"\b(listado|lista|list|de|of|rev \w+)\b", "", plain(sheet)).split()
    name = " ".join(words)
    return next((table for table in TABLES if name in (table, table[:-1], plain(labels.TABLES[table].es))), None)


def recognise_fluid(name: str) -> dict[str, str]:
    """The service, and the type of slurry, that a fluid's name gives away."""
    text = plain(name[:200])
    service = next((service for pattern, service in _SERVICES if pattern.search(text)), None)
    found = {"service": service} if service else {}
    if service == "slurry":
        types = (kind for pattern, kind in _SLURRY_TYPES.items() if re.search(rf"\b({pattern})\b", text))
        found |= {"slurry_type": kind} if (kind := next(types, None)) else {}
    return found
