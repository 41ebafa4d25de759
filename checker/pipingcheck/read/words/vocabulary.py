"""The names of sheets and of fluids."""

import re

from pipingcheck.language import labels
from pipingcheck.language.patterns import regex
from pipingcheck.language.spelling import plain
from pipingcheck.model.project import TABLES

# The first match wins, so the particular stands before the general. Codes such as FW are left alone:
# they mean fire water in one project and fresh water in the next.
_SERVICES = [
    (regex(rf"\b(?:{pattern})\b"), service)
    for pattern, service in {
        r"(steam|vapor) condensate|condensad\w* de vapor": "water",
        r"(agua|water).*(acid\w*|cal|aire|air|aceit\w*)|(acid\w*|oily) water|clorhidrico|nitrico|hydrochloric|nitric"
        r"|vapor(es)? acid\w*|espuma|foam|condensad\w*|condensate": None,
        r"(agua|red|water).*(incendios?|fire)|fire ?(protection |fighting )?water": "fire-water",
        r"agua potable|(potable|drinking) water": "potable-water",
        r"aguas? (servidas?|negras?)|alcantarillado|sewage": "sewage",
        r"^aguas?|^water|water( supply| return| make ?up)?$|^h2o\b|seawater|^a (fresca|industrial|recuperada)": "water",
        r"lechada( de)? cal|lechada|(milk of )?lime": "lime",
        r"floculantes?|flocculant": "flocculant",
        r"organico|solucion organica|organic(?! free)|diluyente|diluent|extractante?": "organic",
        r"pls|ils|refino|raffinate|electrolito|electrolyte|solucion (rica|acida|intermedia)|^solution$"
        r"|(pregnant|leach) solution": "solution",
        r"ac(ido)? sulf\w*|sul(ph|f)uric|h2so4|^acido?( conc\w*)?( \d+)?$": "acid",
        r"reactivos?|reagent|colector|collector|espumante|frother|xantato|xanthate"
        r"|nash|soda caustica|caustic": "reagent",
        r"aire( de)? instrument\w*|instrument air": "instrument-air",
        r"aire|air": "air",
        r"vapor|steam": "steam",
        r"gas natural|natural gas|glp|lpg|gas licuado|fuel gas": "gas",
        r"diesel|petroleo|combustible|fuel|gasolina|kerosene": "fuel",
        r"pulpas?|slurry|relaves?|tailings?|tails|colas|^concentrado|^concentrate|(copper|cu|moly) concentrate|arenas"
        r"|lamas|underflow|cyclone feed|alimentacion (a )?(hidro)?ciclones": "slurry",
    }.items()
]
_MIXED_WITH = regex(r" (?:with|con|and|y|plus|mas|in|en) ")
_SLURRY_TYPES = {
    "arenas|sands": "sands", "lamas|slimes": "slimes", "relaves?|tailings?|tails|colas": "tailings",
    "concentrado|concentrate": "concentrate",
}  # fmt: skip


def table_named(sheet: str) -> str | None:
    """The table that a sheet or a file is named for: `Listado de válvulas`, `valves`."""
    words = re.sub(r"\b(listado|lista|list|de|of|rev \w+)\b", "", plain(sheet)).split()
    name = " ".join(words)
    return next((table for table in TABLES if name in (table, table[:-1], plain(labels.TABLES[table].es))), None)


def recognise_fluid(name: str) -> dict[str, str]:
    """The service, and the type of slurry, that a fluid's name gives away."""
    text = plain(re.sub(r"(?<=\w)\s*\(.*\)\s*$", "", name[:200]))
    first = _MIXED_WITH.split(text)[0]  # "crude with water" is whatever crude is
    is_known = any(pattern.search(first) for pattern, _ in _SERVICES)
    service = next((service for pattern, service in _SERVICES if is_known and pattern.search(text)), None)
    found = {"service": service} if service else {}
    if service == "slurry":
        types = (kind for pattern, kind in _SLURRY_TYPES.items() if re.search(rf"\b({pattern})\b", text))
        found |= {"slurry_type": kind} if (kind := next(types, None)) else {}
    return found


def split_code(text: str) -> tuple[str, str]:
    """`AP - Agua de proceso` or `Agua de proceso (AP)` as a code and a name; any other text has no name."""
    if found := re.fullmatch(r"([A-Z][A-Z0-9]{0,4})\s*(?:[-–:=]|\()\s*([^\W\d]{4}.*?)\)?", text):
        return found[1], found[2]
    found = re.fullmatch(r"([^\W\d]{4}.*?)\s*\(([A-Z]{2,4})\)", text)
    return (found[2], found[1]) if found else (text, "")


_PROCESS_AREAS = {
    "electrowinning": r"electro ?(obtencion|winning|deposi\w+)|tank ?house|\b(ew|eo)\b",
    "solvent-extraction": r"solvent extraction|extraccion (por|con) solventes?|\bsx\b",
    "tank-farm": r"tank farm|patio de (es)?tanques",
}


def process_area_in(text: str) -> str | None:
    """The kind of plant that a text names, if it names just one."""
    found = [area for area, words in _PROCESS_AREAS.items() if re.search(words, plain(text))]
    return found[0] if len(found) == 1 else None


_LINE_NUMBER = regex(r"""(?:DN ?|(?<![\d.,])\d )?[\w"”″'½¾¼/.]+(?:-[\w"”″'½¾¼/.]*[\w"”″]){3,}""")
_HAS_A_SIZE = regex(r"""\d(?:["”″]|'')|DN ?\d|^\d{2,3}-|[½¾¼]|-\d{2,3}-""")
_EQUIPMENT = regex(r"(?<![\w\"”-])(?:\d{2,5}[-.])?[A-Z]{1,4}[-.]?\d{2,5}(?:[ -]?[A-D](?:/[A-D])*\b)?(?![\w-])")
_NO_EQUIPMENT = regex(r"(?:DN|PN|PE|SDR|DR|SCH|CL|ISO|API|EN|NCH|NCC|NFPA|TP|SS|NPS|[ABDPX])\d")


def line_number_in(text: str) -> str | None:
    """The one line that a header or a caption names. A document's number has no size."""
    found = {number for number in _LINE_NUMBER.findall(text[:300]) if _HAS_A_SIZE.search(number)}
    return found.pop() if len(found) == 1 else None


def equipment_in(text: str) -> str | None:
    """The first tag in a text, or the first after the word for a pump."""
    after = re.split(r"(?i)\b(?:bombas?|pumps?)\b", text[:300], maxsplit=1)[-1]
    tags = (tag for part in (after, text[:300]) for tag in _EQUIPMENT.findall(_LINE_NUMBER.sub(" ", part)))
    return next((tag for tag in tags if not _NO_EQUIPMENT.match(tag)), None)


def fluid_in(text: str) -> str | None:
    return text if len(text) < 60 and recognise_fluid(text) else None


def services_in(text: str) -> frozenset[str]:
    """Those that a note speaks of: "air and gas flows"."""
    words = plain(text)
    found = {service for pattern, service in _SERVICES if service and pattern.search(words)}
    found |= {"instrument-air"} if "air" in found else set()
    found |= (
        {"gas", "air", "instrument-air"} if re.search(r"\b(gas|gases|gaseos\w+|compre[sn]+ible\w*)\b", words) else set()
    )
    return frozenset(found)
