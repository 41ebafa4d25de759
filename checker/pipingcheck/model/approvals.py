"""What people put on record: waivers, sign-offs and declarations."""

import datetime

from pipingcheck.model.forms import Citation, Date, Document, Flag, Form, Several
from pipingcheck.model.record import Record, field


class Approval(Record):
    rule: str = field(Form(), "regla", "The rule's id.")
    subject: tuple[str, ...] = field(
        Several(Form()), "elemento", "Ids that it covers; * stands for any text. A waiver may name a class or a fluid."
    )


class Waiver(Approval):
    """An approved deviation. It turns a fail or warn into waived."""

    table = "waivers"
    required = ("rule", "subject", "reason", "approver")

    reason: str = field(Form(), "motivo", "Why the deviation is accepted.")
    approver: str = field(Form(), "aprobador", "Who accepted it.")
    expires: datetime.date = field(Date(), "vencimiento", "Its last day.")
    value: str = field(Form(), "valor aprobado", "The value that was approved. A worse one comes back.")
    limit: str = field(Form(), "límite aprobado", "The limit that it was approved against. A stricter one comes back.")


class Signoff(Approval):
    """A person's review. It turns manual into pass, or into fail; with no subject, for all of the rule's subjects."""

    table = "signoffs"
    required = ("rule", "by", "date", "document")

    by: str = field(Form(), "revisor", "Who reviewed it.")
    date: datetime.date = field(Date(), "fecha", "When.")
    document: str = field(Document(), "documento", "What was reviewed.")
    met: bool = field(Flag(), "cumple", "No, if the review found it not met. The item then fails, and is a comment.")
    remark: str = field(Form(), "observación", "What was found, for that comment.")


class Declaration(Approval):
    """The evidence for a declared rule; with no subject, for all of the rule's subjects."""

    table = "declarations"
    required = ("rule", "evidence")

    evidence: str = field(
        Citation(), "respaldo", "A document, by its number; none if it is not provided. Other text goes to a person."
    )
    met: bool = field(Flag(), "cumple", "No, if the evidence shows that the requirement is not met.")
