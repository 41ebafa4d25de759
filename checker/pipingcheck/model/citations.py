"""Whether a text cites a document that a reviewer could look up.

Only a citation can earn a pass, and only a plain denial a fail. Any other text is for a person to read.
"""

import re

from pipingcheck.language.patterns import regex
from pipingcheck.language.spelling import plain

_LONGEST = 300
_KIND = (
    r"(?:plano|lamina|hoja|memoria|informe|reporte|estudio|analisis|especificacion|minuta|acta|nota tecnica|anexo"
    r"|isometrico|certificado|protocolo|carta|documento|detalle|calculo|dti|p ?(?:&|and)? ?id|drawing|dwg|sheet|report"
    r"|study|analysis|spec(?:ification)?|minutes|memo|annex|isometric|certificate|letter|document|doc|detail"
    r"|calc(?:ulation)?)s?"
)
# They look like a document's code, and show nothing of this design.
_NO_CODE = regex(
    r"\b(?:\d{4}[-/]\d\d?(?:[-/]\d\d?)?|(?:\d\d?[-/]){1,2}20\d\d|\d\d?[-/]\d\d?[-/]\d\d)(?![-\w])|\S*CRTTC\S*|\S*XX\S*"
    r"|\b(?:ASME|ANSI|API|ASTM|AWWA|DIN|NFPA|NCh|NCC|MSS|FCI)[ -]?\S*\d\S*|\b(?:rev|etapa|fase|phase|stage)[-_/]\w+",
    re.I,
)
_CODE = regex(
    r"(?<![\w&/-])(?=[\w&/-]*\d)(?=[\w&/-]*(?:[a-z]|\d{3}))[\w&]+(?:[-_/][\w&]+)+|^\d[\d.]* ?[a-z]?$"
    r"|^[a-z]+\d{3,}[a-z]?$|\w+\.(?:pdf|docx?|xlsx?|dwg|dgn|pcf)\b|https?://\S+",
    re.I,
)
_NUMBERED = regex(rf"\b{_KIND}(?: de(?: l[ao]s?)? [a-z]+){{0,3}}(?: n| no| nro| numero| number)? [a-z]{{0,4}}\d")
# Words that take back the citation beside them: a negation, a future, or a state short of issue.
_RESERVED = regex(
    r"\b(?:no(?! \d)|not|ni|(?:sin|without)(?! (?:observaci|comentari|comment|remark))|aun|todavia|yet|cuando|when|once"
    r"|will|shall|to be|(?:por|a|para) [a-z]+[aei]r(?:se)?|se [a-z]+ran?|seran?|luego|despues|later|next|adelante"
    r"|(?:proxim|futur|posterior|esper|await|falt|lack|missing|incomplet|parcial|partial|rechaz|reject|anul|cancel"
    r"|obsolet|supersed|prelimin|borrador|draft|pending|observad|solicitad|requested|programad"
    r"|agendad|planificad|previst|scheduled|planned|upcoming|forthcoming|tentativ|provisori|provisional|posterg|aplazad"
    r"|postpon|suspend|vencid|expired|caduc|desactualiz|outdated|reemplazad|superad)[a-z]*|void|hold|tb[acd]"
    r"|pendientes?(?! (?:de \d|\d|minima))|(?:en|under|in) (?:revision|review|curso|progress|proceso|desarrollo"
    r"|elaboracion|preparacion|preparation|tramite|aprobacion))\b"
)
_PARTS = regex(r"[:;,()]|\s[-–]\s|\b(?:seg[uú]n|ver|v[eé]ase|see|per|en|in)\b", re.I)
_IS_A_KIND = regex(rf"\b{_KIND}\b")
_FILLER = regex(
    r"\b(?:\w*\d\w*|[a-z]|as|de|del|of|el|la|los|the|and|al|no|nro|ref|si|yes|ok|cumple"
    r"|conforme|acuerdo|indicad[oa]|adjunt[oa]|attached|rev|revision|seccion|section|cap|capitulo|pag|pagina|page|item"
    r"|punto|tabla|table|fecha|dated|aprobad[oa]|approved|emitid[oa]|issued|sin observaciones|sin comentarios)\b"
)
_THING = rf"(?:{_KIND}|protec|guard|cubre|respaldo|evidenc|antecedent|registro|codigo|colou?r)"
_DENIAL = regex(
    rf"(?:sin|no|without|ningun[oa]?|carecen? de|faltan?|lacks?|lacking|missing)(?: hay| existe)? (?:el |la )?{_THING}"
    r"|(?:no|not)(?: se| es| esta| fue| yet)? (?:cumpl|conform|consider|contempl|entreg|realiz|inclu|tien|llev|cuent"
    r"|exist|requ|dispon|emit|instal|provid|compl[iy]|met\b|perform|done|issu|submit|availab|fitted)"
)


class Uncited(str):
    """A text that stands where a document should, and cites none that is issued."""

    __slots__ = ()


def cites(text: str) -> bool:
    """By a code, a file, or a kind of document and its number; and with no reservation or remark."""
    text = _NO_CODE.sub(" ", text[:_LONGEST]).strip()
    has_reference = _CODE.search(text) or _NUMBERED.search(plain(text))
    words = plain(_CODE.sub(lambda code: code[0] if "hold" in code[0].lower() else "0", text))
    is_bare = all(map(_only_names_it, _PARTS.split(_CODE.sub(",", text))))
    return bool(has_reference) and is_bare and not _RESERVED.search(words)


def _only_names_it(part: str) -> bool:
    """A document's title, where to look in it, or its approval. Any other words may deny what it is cited for."""
    words = _FILLER.sub("", re.sub(r"\bp (and )?id\b", "pid", plain(part))).split()
    return not words or _IS_A_KIND.search(" ".join(words[:3])) is not None


def denies(text: str) -> bool:
    """It says that the document, or the thing, is not there."""
    return _DENIAL.match(plain(text[:_LONGEST])) is not None
