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
    r"|^[a-z]+\d{3,}[a-z]?$|\w\.(?:pdf|docx?|xlsx?|dwg|dgn|pcf)\b|https?://\S+",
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
    r"|postpon|suspend|vencid|expired|caduc|desactualiz|outdated|reemplazad|superad"
    r"|elimin|suprim|omit|remov|delet|exclu|descart)[a-z]*|pero|but|aunque|although|salvo|except[o]?|void|hold|tb[acd]"
    r"|pendientes?(?! (?:de \d|\d|minima))|(?:en|under|in) (?:revision|review|curso|progress|proceso|desarrollo"
    r"|elaboracion|preparacion|preparation|tramite|aprobacion))\b"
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
    """By a code, a file, or a kind of document and its number; and with no reservation."""
    text = _NO_CODE.sub(" ", text[:_LONGEST]).strip()
    has_reference = _CODE.search(text) or _NUMBERED.search(plain(text))
    words = plain(_CODE.sub(lambda code: code[0] if "hold" in code[0].lower() else "0", text))
    return bool(has_reference) and not _RESERVED.search(words)


def denies(text: str) -> bool:
    """It says that the document, or the thing, is not there."""
    return _DENIAL.match(plain(text[:_LONGEST])) is not None
