"""Each system as a diagram: its lines and equipment in flow order, with their findings marked."""

from collections import Counter, defaultdict, deque
from typing import Any, NamedTuple

from markupsafe import Markup, escape

from pipingcheck.analysis.ends import LINE, NOWHERE, PUMP
from pipingcheck.analysis.line import Line
from pipingcheck.analysis.plant import Plant, lines_of
from pipingcheck.engine.finding import FAIL, WARN
from pipingcheck.engine.review import Review
from pipingcheck.language.labels import Speaker

MOST_SYSTEMS, MOST_LINES = 30, 60
_WIDTH, _HEIGHT, _GAP_ACROSS, _GAP_DOWN = 168, 26, 14, 22
_LONGEST_LABEL = 25
_SIGNS = {FAIL: "✕", WARN: "▲"}


class Node(NamedTuple):
    kind: str
    name: str


Marks = dict[Node, dict[str, str]]  # each rule that is broken there, with its verdict


def figures(review: Review, say: Speaker) -> tuple[list[Markup], int]:
    """The systems with most findings first, and how many there are."""
    marks: Marks = defaultdict(dict)
    for finding in (finding for finding in review.findings if finding.verdict in _SIGNS):
        subject: Any = finding.subject
        on_line = subject.given.get("line") if subject.table not in ("lines", "pumps") else None
        subject = on_line if isinstance(on_line, Line) else subject
        marks[Node(subject.table.removesuffix("s"), subject.id)].setdefault(finding.rule.id, finding.verdict)
    plant = review.design.plant
    systems = sorted(plant.systems(), key=lambda lines: -sum(Node(LINE, line.id) in marks for line in lines))
    return [_figure(plant, lines, marks, say) for lines in systems[:MOST_SYSTEMS]], len(systems)


def _edges(plant: Plant, lines: list[Any]) -> dict[tuple[Node, Node], None]:
    def equipment(end: Any) -> list[Node]:
        if end is NOWHERE or end.kind == LINE:
            return []
        return [Node(end.kind, thing.id) for thing in end.things] or [Node(end.kind, end.name)]

    shown, edges = set(lines), []
    for line in lines:
        node, after = Node(LINE, line.id), equipment(plant.destination(line))
        edges += [(start, node) for start in equipment(plant.origin(line))] + [(node, end) for end in after]
        onward = line.branches if after else plant.reached_from(line)
        edges += [(node, Node(LINE, other.id)) for other in onward if other in shown]
        edges += [(Node(PUMP, pump.id), node) for pump in line.fed_by if lines_of(pump, "discharge")[:1] == [line]]
        edges += [(node, Node(PUMP, pump.id)) for pump in line.feeds if lines_of(pump, "suction")[-1:] == [line]]
    return dict.fromkeys(edges)


def _levels(nodes: list[Node], edges: dict[tuple[Node, Node], None]) -> dict[Node, int]:
    """Each node lies below all that flow into it. A loop is cut at its first node."""
    onward = defaultdict[Node, list[Node]](list)
    for start, end in edges:
        onward[start].append(end)
    waiting = Counter(end for _, end in edges)
    levels: dict[Node, int] = {}
    depth = Counter[Node]()
    for first in sorted(nodes, key=lambda node: waiting[node] > 0):
        queue = deque([first] * (first not in levels))
        while queue:
            node = queue.popleft()
            levels[node] = depth[node]
            for other in (other for other in onward[node] if other not in levels):
                depth[other], waiting[other] = max(depth[other], depth[node] + 1), waiting[other] - 1
                queue += [other] * (not waiting[other])
    return levels


def _figure(plant: Plant, lines: list[Any], marks: Marks, say: Speaker) -> Markup:
    edges = _edges(plant, lines[:MOST_LINES])
    nodes = list(dict.fromkeys([*(node for edge in edges for node in edge), Node(LINE, lines[0].id)]))
    rows = defaultdict[int, list[Node]](list)
    for node, level in _levels(nodes, edges).items():
        rows[level].append(node)
    step = _WIDTH + _GAP_ACROSS
    width, height = step * max(map(len, rows.values())), (max(rows) + 1) * (_HEIGHT + _GAP_DOWN) - _GAP_DOWN + 4
    at = {
        node: (width / 2 + (place - (len(row) - 1) / 2) * step, 2 + level * (_HEIGHT + _GAP_DOWN))
        for level, row in rows.items()
        for place, node in enumerate(row)
    }
    drawing = "".join(_arrow(at[start], at[end]) for start, end in edges)
    drawing += "".join(_box(node, *place, marks.get(node, {})) for node, place in at.items())
    name = next((node.name for node in nodes if node.kind == PUMP), lines[0].id)
    title = say("system_of", id=name)
    if len(lines) > MOST_LINES:
        title += f". {say('showing', shown=MOST_LINES, total=len(lines))}"
    legend = " · ".join(f"{sign} {say.word(verdict)}" for verdict, sign in _SIGNS.items())
    return Markup(
        f'<figure class="system"><figcaption>{escape(title)}</figcaption><div><svg width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" role="img" aria-label="{escape(title)}">{drawing}</svg></div>'
        f'<p class="legend">{legend}</p></figure>'
    )


def _arrow(start: tuple[float, float], end: tuple[float, float]) -> str:
    (x0, y0), (x1, y1) = (start[0], start[1] + _HEIGHT), end
    return f'<path class="link" d="M{x0} {y0}C{x0} {y0 + 14} {x1} {y1 - 18} {x1} {y1}m-3-5l3 5l3-5"/>'


def _box(node: Node, x: float, y: float, broken: dict[str, str]) -> str:
    verdict = next((verdict for verdict in _SIGNS if verdict in broken.values()), "")
    corner = 2 if node.kind == LINE else _HEIGHT / 2
    name = node.name if len(node.name) <= _LONGEST_LABEL else f"{node.name[: _LONGEST_LABEL - 1]}…"
    return (
        f'<g class="node {verdict}{"" if node.kind == LINE else " equipment"}">'
        f"<title>{escape(', '.join([node.name, *broken]))}</title>"
        f'<rect x="{x - _WIDTH / 2}" y="{y}" width="{_WIDTH}" height="{_HEIGHT}" rx="{corner}"/>'
        f'<text x="{x}" y="{y + 17}" text-anchor="middle">{_SIGNS.get(verdict, "")} {escape(name)}</text></g>'
    )
