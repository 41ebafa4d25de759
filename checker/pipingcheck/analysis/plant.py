"""The plant graph: which line flows into which. It is made once, and leaves its answers on the lines and pumps."""

from collections import defaultdict
from copy import copy
from functools import cached_property
from itertools import pairwise, product
from typing import Any

from pipingcheck.analysis.ends import CLOSED, EQUIPMENT, JUNCTION, LINE, NOWHERE, PUMP, SIDES, TANK, End, Ends
from pipingcheck.analysis.runs import Run, spread
from pipingcheck.analysis.subject import Context
from pipingcheck.language import Wording, notes
from pipingcheck.model.tags import Key, identity, station, tokens
from pipingcheck.model.unknown import first_pending, known

_SAME_LEVEL = 1.0  # m
_LONGEST_STUB = 1.0  # m
Links = defaultdict[Any, dict[Any, None]]  # each line's neighbours, in order and once each


class Plant:
    """`origin` and `destination` give a line's two ends, and `systems` the groups of lines that are joined."""

    def __init__(self, design: Context) -> None:
        self._design, self._lines = design, design.subjects["lines"]
        ends = Ends(design)
        self._origins, self._destinations = ends.at("origin"), ends.at("destination")
        self.unlisted = ends.unlisted
        self._onward: Links = defaultdict(dict)  # from a line's end to another's start
        self._back: Links = defaultdict(dict)
        self._joins: Links = defaultdict(dict)  # from a line's end into the side of another
        self._branches: Links = defaultdict(dict)
        self.junctions: dict[str, tuple[list[Any], list[Any]]] = {}  # by name: the lines that arrive, and that leave
        numbers = [identity(line.given.get("number_parts")) for line in self._lines]
        ends.report(numbers)
        self._link_rows_of_one_line(numbers)
        self._link_listed_lines()
        self._link_ends()
        self._link_at_valves()
        self._link_drawn_ends()
        self._settle_lines()
        self._settle_pumps()
        self._settle_boxes()
        self._compare_named_lines()
        self._settle_unlisted_pumps(self.unlisted[PUMP])
        if ends.is_described:
            self._settle_unknown_ends()

    def of_copies(self, copies: dict[Any, Any]) -> "Plant":
        """For a design that has only these copies, of lines that meet no other."""
        other = copy(self)
        other._origins = {own: self._origins[line] for line, own in copies.items()}
        other._destinations = {own: self._destinations[line] for line, own in copies.items()}
        return other

    def origin(self, line: Any) -> End:
        return self._origins.get(line) or self._ends_by_id[line.id][0]

    def destination(self, line: Any) -> End:
        return self._destinations.get(line) or self._ends_by_id[line.id][1]

    @cached_property
    def _ends_by_id(self) -> dict[str, tuple[End, End]]:
        """For a line that is tried at another size or flow."""
        return {line.id: (origin, self._destinations[line]) for line, origin in self._origins.items()}

    def starting_at(self, names: set[str]) -> list[Any]:
        return [line for line, end in self._origins.items() if end.name in names] if names else []

    def ending_at(self, names: set[str]) -> list[Any]:
        return [line for line, end in self._destinations.items() if end.name in names] if names else []

    def reached_from(self, line: Any) -> list[Any]:
        """The lines that a line's flow can go on into."""
        return [other for links in (self._onward, self._joins, self._branches) for other in links.get(line, ())]

    def through_equipment(self, line: Any) -> list[Any]:
        """The lines that leave the filter or exchanger at a line's end, if no other brings that fluid to it."""
        if (name := self._destinations[line].name) not in self.unlisted[CLOSED] or line.is_slurry is True:
            return []
        entering, leaving = self.at_equipment[name]
        is_alone = all(other is line or (other.service == line.service) is False for other in entering)
        return [other for other in leaving if is_alone and (other.service == line.service) is True]

    @cached_property
    def at_equipment(self) -> dict[str, tuple[list[Any], list[Any]]]:
        """By the name of anything that no list holds: the lines that end there, and those that start there."""
        found = defaultdict[str, tuple[list[Any], list[Any]]](lambda: ([], []))
        for side, ends in enumerate((self._destinations, self._origins)):
            for line in (line for line, end in ends.items() if end.kind == EQUIPMENT):
                found[ends[line].name][side].append(line)
        return found

    def systems(self) -> list[list[Any]]:
        """The lines that are joined to each other or through a pump. A line that meets no other is in none."""
        near: Links = defaultdict(dict)
        pairs = [(line, other) for line in self._lines for other in self.reached_from(line)]
        pairs += [(line, pump) for line in self._lines for pump in (*line.fed_by, *line.feeds)]
        for first, second in pairs:
            near[first][second] = near[second][first] = None
        seen: set[Any] = set()
        groups = (list(spread([line], near.__getitem__, seen)) for line in self._lines if line in near)
        return [[subject for subject in group if subject.table == "lines"] for group in groups if group]

    def _link(self, first: Any, second: Any) -> None:
        if first is not second:
            self._onward[first][second] = self._back[second][first] = None

    def _contradict(self, subject: Any, field: str, text: Wording) -> None:
        subject.settle("contradictions", (*subject.contradictions, (field, text)))

    def _link_rows_of_one_line(self, numbers: list[Key | None]) -> None:
        """Rows of one number between the same ends are its size or class breaks. Other twins are duplicates."""
        groups = defaultdict[object, list[Any]](list)
        for line, number in zip(self._lines, numbers, strict=True):
            groups[number or line.written_tag].append(line)
        for rows in (rows for rows in groups.values() if len(rows) > 1):
            rows.sort(key=lambda line: (-line.size if known(line.size) else 0, line.id))
            by_ends = defaultdict[object, list[Any]](list)
            for line in rows:
                by_ends[_spelling(self._origins[line]), _spelling(self._destinations[line])].append(line)
            pieces = [list({_make(line): line for line in same}.values()) for same in by_ends.values()]
            for first, second in (pair for piece in pieces for pair in pairwise(piece)):
                self._link(first, second)
                self._destinations[first], self._origins[second] = (
                    End(LINE, second.id, (second,)),
                    End(LINE, first.id, (first,)),
                )
            self._mark_twins(rows, list(by_ends.values()))

    def _mark_twins(self, rows: list[Any], pieces: list[list[Any]]) -> None:
        """Pieces that share an end, or have a blank one, may be one run."""
        by_name = defaultdict[object, list[int]](list)
        names = [
            {name for line in piece for end in (self._origins[line], self._destinations[line])
             for name in ([_spelling(end)] if not set(end.things) & set(rows) else ["itself"])}
            for piece in pieces
        ]  # fmt: skip
        for number, piece in enumerate(pieces):
            names[number] -= {"itself"} if len(piece) > 1 else set()
            for name in names[number]:
                by_name[name].append(number)
        joined = set(spread([0], lambda number: [other for name in names[number] for other in by_name[name]], set()))
        is_one_run = len(joined) == len(pieces) or "" in by_name
        for piece in pieces:
            for line in piece:
                others = [other for other in rows if other not in piece] if not is_one_run else []
                others += [other for other in piece if other is not line and _make(other) == _make(line)]
                others += [other for other in rows if other not in (*piece, *others) and self._are_apart(line, other)]
                blank = [side for row in rows[:5] for side in SIDES if getattr(self, side)(row) is NOWHERE]
                if others:
                    line.settle("twins", tuple(others[:5]))
                elif blank:
                    line.settle("twins", line.blank(blank[0]))

    def _are_apart(self, line: Any, other: Any) -> bool:
        """Of one size or from a tank, to two places: neither a break, nor a branch, nor the spools of two units."""
        ends = self._destinations[line], self._destinations[other]
        starts = self._origins[line], self._origins[other]
        if all(start.kind == PUMP for start in starts) and ends[0].kind == TANK:  # of two stations, and not two units
            return len({station(tokens(start.name))[0] for start in starts}) > 1
        are_named = all(end.kind not in (PUMP, LINE) and end is not NOWHERE for end in ends)
        is_one_origin = _spelling(self._origins[line]) == _spelling(self._origins[other])
        are_units = len({_spelling(end).rstrip("abcd") for end in ends}) == 1
        is_no_branch = (line.size == other.size) is True or self._origins[line].kind == TANK
        return are_named and is_one_origin and not are_units and is_no_branch

    def _link_listed_lines(self) -> None:
        """A pump lists its lines in flow order."""
        for pump in self._design.subjects["pumps"]:
            itself = End(PUMP, pump.id, (pump,))
            for side, near, far in (
                ("discharge", self._origins, self._destinations),
                ("suction", self._destinations, self._origins),
            ):
                lines = list(getattr(pump, side)) if known(getattr(pump, side)) else []
                for first, second in pairwise(lines):
                    # The spools of two units both touch the pump, and stand side by side.
                    if not all(pump in near[line].things for line in (first, second)):
                        self._link(first, second)
                for line in lines[:1] if side == "discharge" else lines[-1:]:
                    end = near[line]
                    is_listed_there = any(line in lines_of(other, side) for other in end.things if end.kind == PUMP)
                    is_between_tanks = end.kind == far[line].kind == TANK and (pump.type == "vertical") is not True
                    is_elsewhere = (end.kind == PUMP and not is_listed_there) or (
                        is_between_tanks and (side == "suction" or known(pump.suction))
                    )
                    if pump in far[line].things or is_elsewhere:
                        self._contradict(pump, side, _other_end(line))
                    elif end is NOWHERE:
                        near[line] = itself

    def _link_ends(self) -> None:
        takers, has_headers = defaultdict[Any, list[Any]](list), "header" in self._design.line_fields
        for line in self._lines:
            origin, destination = self._origins[line], self._destinations[line]
            if origin.kind == destination.kind == EQUIPMENT and not has_headers:
                continue
            for side, end in (("origin", origin), ("destination", destination)):
                if end.kind == JUNCTION:
                    self.junctions.setdefault(end.name, ([], []))[side == "origin"].append(line)
                elif end.things == (line,):
                    self._contradict(line, side, notes.ITS_OWN_END)
            if known(line.header) and line.header is not line:
                self._branches[line.header][line] = None
                is_named = line.header in (*origin.things, *destination.things) or destination is NOWHERE
                if origin.kind == LINE and not is_named and line not in origin.things:
                    self._contradict(line, "header", _other_end(line))
            elif origin.kind == LINE and line not in origin.things:
                takers[self._last_row(origin)].append(line)
            if destination.kind == LINE and line not in destination.things:
                self._flow_into(line, self._first_row(destination))
        for source, lines in takers.items():
            end = self._destinations[source]
            for line in (line for line in lines if line not in self._onward.get(source, ())):
                if (
                    end is NOWHERE
                    and source.ends_blind is not True
                    and not _is_tapped_off(line, source)
                    and (len(lines) == 1 or not source.gives("origin"))
                    and not self._onward.get(source)
                ):
                    self._link(source, line)
                    if (doubt := first_pending(line.size, source.size)) is not None:
                        line.settle("held_takeoff", doubt)
                else:
                    self._branches[source][line] = None
                    line.settle("header", source)
        for arriving, leaving in self.junctions.values():
            self._link_at_a_junction(arriving, leaving)

    def _link_at_a_junction(self, arriving: list[Any], leaving: list[Any]) -> None:
        """A vent or a drain that leaves a main there is its branch, and does not break its run."""
        has_one_main = len(arriving) == 1 and len(leaving) > 1 and not self._design.project.network
        stubs = [line for line in leaving if has_one_main and _is_a_stub(line, arriving[0])]
        for first, second in product(arriving, leaving):
            if second in stubs and len(stubs) < len(leaving):
                self._branches[first][second] = None
                second.settle("header", first)
            else:
                self._link(first, second)
                data = second.flow, second.size, second.length, second.given.get("role"), first.size
                may_be_one = has_one_main and (second.size < first.size) is not False and (second.flow > 0) is not True
                if may_be_one and (doubt := first_pending(*data)) is not None:
                    second.settle("held_takeoff", doubt)

    def _link_at_valves(self) -> None:
        """A valve or a meter that ends one line and starts another, and is listed on either, joins the two."""
        valves = {valve.id: valve for valve in self._design.subjects["valves"] if (valve.duty == "relief") is not True}
        valves |= {row.id: row for table in ("fittings", "orifices") for row in self._design.subjects[table]}
        leaving = {self._origins[line].name: line for line in self.starting_at(set(valves))}
        for line in self.ending_at(set(leaving)):
            after = leaving[name := self._destinations[line].name]
            is_its_own = valves[name].line is line or valves[name].line is after
            if is_its_own and (line.service == after.service) is not False:
                self._link(line, after)

    def _link_drawn_ends(self) -> None:
        for line, other, is_at_its_start in self._design.drawn_joins:
            if is_at_its_start:
                self._link(line, other)
            else:
                self._joins[line][other] = None
            if self._destinations[line] is NOWHERE:
                self._destinations[line] = End(LINE, other.id, (other,))
            if is_at_its_start and self._origins[other] is NOWHERE:
                self._origins[other] = End(LINE, line.id, (line,))

    def _flow_into(self, line: Any, other: Any) -> None:
        start = self._origins[other]
        if line in self._destinations[other].things:
            self._contradict(line, "destination", notes.END_TO_END(other=other.id))
        elif line in start.things or (start is NOWHERE and not other.gives("header")):
            self._link(line, other)
        elif other not in self._onward.get(line, ()):
            self._joins[line][other] = None

    def _first_row(self, end: End) -> Any:
        return next((row for row in end.things if not set(self._back.get(row, ())) & set(end.things)), end.things[0])

    def _last_row(self, end: End) -> Any:
        return next((row for row in end.things if not set(self._onward.get(row, ())) & set(end.things)), end.things[-1])

    def _settle_lines(self) -> None:
        for line in {**self._onward, **self._back, **self._joins, **self._branches}:
            after = {**self._onward.get(line, {}), **self._joins.get(line, {})}
            for name, lines in (
                ("upstream", self._back.get(line)),
                ("downstream", after),
                ("branches", self._branches.get(line)),
            ):
                if lines:
                    line.settle(name, tuple(sorted(lines, key=str)))

        for line, others in self._joins.items():
            for other in others:
                other.settle("joined_by", (*other.joined_by, line))

        def next_in_run(line: Any) -> list[Any]:
            after = list(self._onward.get(line, ()))
            return after if len(after) == len(line.downstream) == 1 and len(after[0].upstream) == 1 else []

        linked = sorted({*self._onward, *self._back}, key=str)
        followers = {after for line in linked for after in next_in_run(line)}
        seen: set[Any] = set()
        for first in sorted(linked, key=followers.__contains__):  # what is left for last lies on a loop
            run = Run(list(spread([first], next_in_run, seen)))
            for line in run.lines:
                line.settle("run", run)
        design = self._design
        sources = design.line_fields & {"source_level", "header", "takeoff"}
        has_sources = design.subjects["tanks"] or self._branches or sources
        for line in self._lines if has_sources else ():
            if line.run is None or line.run.lines[0] is line:
                self._hand_down(line)
            if (start := self._origins[line]).kind == TANK:
                line.settle("draws_from", start.things[0])
            if (end := self._destinations[line]).kind == TANK and end.things[0].gives("level"):
                line.settle("delivers_to", end.things[0])
        self._place_ends()

    def _hand_down(self, first: Any) -> None:
        """A whole run is on its first line's branch, and under that line's tank."""
        origin = self._origins[first]
        tanks = [tank for tank in origin.things if origin.kind == TANK and tank.gives("level")]
        levels = [first.source_level] if first.gives("source_level") else [tank.level for tank in tanks]
        for line in (first.run.lines if first.run else (first,)) if levels or first.is_branch is not False else ():
            if first.is_branch is not False:
                line.settle("is_on_a_branch", first.is_branch)
            if line is not first and line.gives("source_level"):
                levels = []
            if levels and not line.gives("source_level"):
                line.settle("source_level", levels[0])

    def _place_ends(self) -> None:
        has_levels = any(junction.gives("elevation") for junction in self._design.subjects["junctions"])
        for line in self._lines if has_levels else ():
            for name, side in (("start_elevation", "origin"), ("end_elevation", "destination")):
                end = getattr(self, side)(line)
                is_placed = end.kind == JUNCTION and end.things and end.things[0].gives("elevation")
                held = first_pending(line.given.get(side))  # it may be one of those
                if (is_placed or held is not None) and not line.gives(name) and not line.gives("profile"):
                    line.settle(name, end.things[0].elevation if is_placed else held)

    def _settle_pumps(self) -> None:
        touching = {side: defaultdict[Any, list[Any]](list) for side in ("discharge", "suction")}
        for line in self._lines if self._design.subjects["pumps"] else ():
            for side, end in (("discharge", self._origins[line]), ("suction", self._destinations[line])):
                for pump in end.things if end.kind == PUMP else ():
                    touching[side][pump].append(line)
        for pump in self._design.subjects["pumps"]:
            for side, link in (("discharge", "fed_by"), ("suction", "feeds")):
                for line in self._side_of(pump, side, sorted(touching[side][pump], key=str)):
                    line.settle(link, (*getattr(line, link), pump))
                    if side == "suction" and (line.given.get("role") == "general") is True:
                        line.settle("role", "suction")  # the pump says more than the label does
            _place_by_slopes(pump)
            first = pump.suction[0] if known(pump.suction) else None
            if first and self._origins[first].kind == TANK:
                pump.settle("tank", self._origins[first].things[0])

    def _side_of(self, pump: Any, side: str, touching: list[Any]) -> list[Any]:
        """Give a pump its lines: those that it lists or that name it, and on from there while the way is single."""

        def further(line: Any) -> list[Any]:
            header = [line.header] if known(line.header) else []
            lines = list(line.downstream) if side == "discharge" else [*line.upstream, *header]
            return lines if len(lines) == 1 else []

        listed = lines_of(pump, side)[:: 1 if side == "discharge" else -1]
        if not listed and (pump.gives(side) or not touching):
            return touching
        known_part = listed or touching[:1]
        lines = [*known_part[:-1], *spread(known_part[-1:], further, set(known_part[:-1]))]
        pump.settle(side, tuple(lines[:: 1 if side == "discharge" else -1]))
        last = lines[-1]
        is_forked = len(last.downstream if side == "discharge" else last.upstream) > 1
        far = (self._destinations if side == "discharge" else self._origins)[last]
        if not listed and (is_forked or (far is NOWHERE and last.ends_blind is not True)):
            pump.settle(
                f"{side}_goes_on",
                pump.blank(side) if is_forked else last.blank("destination" if side == "discharge" else "origin"),
            )
        return list(dict.fromkeys([*lines, *spread(touching, further, set())]))

    def _compare_named_lines(self) -> None:
        """A line that a box or a battery names as its own, and whose ends are the other way or at other equipment."""
        # Batteries may share an overflow, and a feed may list the suction of its pump.
        for table, field, near, far, others in (
            ("boxes", "inlet", self._destinations, self._origins, ("boxes", "tanks", "pumps")),
            ("boxes", "outlet", self._origins, self._destinations, ("boxes", "tanks", "pumps")),
            ("cyclones", "feed", self._destinations, self._origins, ("cyclones", "tanks")),
            ("cyclones", "underflow", self._origins, self._destinations, ("cyclones", "tanks", "pumps")),
            ("cyclones", "overflow", self._origins, self._destinations, ("tanks", "pumps")),
        ):
            for row in (row for row in self._design.subjects[table] if known(row.field(field))):
                for line in row.given[field] if table == "cyclones" else (row.given[field],):
                    is_elsewhere = any(thing.table in others for thing in near[line].things)
                    if row not in near[line].things and (is_elsewhere or row in far[line].things):
                        self._contradict(row, field, _other_end(line))

    def _settle_boxes(self) -> None:
        for line in self._lines if self._design.subjects["boxes"] else ():
            for thing in (*self._origins[line].things, *self._destinations[line].things):
                if thing.table == "boxes":
                    thing.settle("ends_of", (*thing.ends_of, line))
                    if thing in self._destinations[line].things:
                        thing.settle("arriving", (*thing.arriving, line))

    def _settle_unlisted_pumps(self, names: set[str]) -> None:
        """Such a pump's shut-off reaches as far as a listed one's would."""
        seen: set[Any] = set()
        for first in (line for line in self.starting_at(names) if not line.fed_by):
            first.settle("leaves_an_unlisted_pump", True)
            for line in spread([first], self.reached_from, seen):
                line.settle("unlisted_pump", self._origins[first].name)

    def _settle_unknown_ends(self) -> None:
        pumps = self._design.subjects["pumps"]
        is_a_suction_unknown = any(not known(pump.suction) for pump in pumps)
        for line in self._lines:
            if self._origins[line] is not NOWHERE and self._destinations[line] is not NOWHERE:
                continue
            is_open = {
                "origin": self._origins[line] is NOWHERE
                and not (line.upstream or line.gives("header") or line.gives("source_level")),
                "destination": self._destinations[line] is NOWHERE and not (line.downstream or line.ends_blind is True),
            }
            # The last line that a pump lists is the end of its system, whatever that is called.
            is_open["destination"] &= not any(pump.discharge_goes_on is False for pump in line.fed_by)
            if any(is_open.values()):
                line.settle("unknown_ends", _ENDS[is_open["origin"], is_open["destination"]])
            if is_open["destination"] and is_a_suction_unknown and not line.fed_by:
                line.settle("may_be_suction", True)


_ENDS = {(True, False): ("origin",), (False, True): ("destination",), (True, True): ("origin", "destination")}


def _is_tapped_off(line: Any, source: Any) -> bool:
    """It says where it leaves the other; or is smaller, with under half of its flow or, if that is blank, its size."""
    takes_less = 2 * line.flow < source.flow
    is_minor = takes_less if known(takes_less) else 2 * line.size < source.size
    return line.gives("takeoff") or ((line.size < source.size) is True and is_minor is True)


def _is_a_stub(line: Any, main: Any) -> bool:
    """Smaller than it, and still or called a drain."""
    is_still = (line.flow == 0) is True or (line.given.get("role") == "drain") is True
    is_short = (line.length <= _LONGEST_STUB) is True and not line.gives("flow")
    return (is_still or is_short) and (line.size < main.size) is True and not line.gives("header")


def lines_of(equipment: Any, side: str) -> list[Any]:
    return list(lines) if known(lines := getattr(equipment, side)) else []


def _spelling(end: End) -> str:
    return "".join(filter(str.isalnum, end.name.casefold()))


def _make(line: Any) -> tuple[object, ...]:
    """What a size or class break changes."""
    values = (
        line.given.get(name)
        for name in ("size", "piping_class", "material", "schedule", "installation", "length", "flow")
    )
    return tuple(value if known(value) else None for value in values)


def _place_by_slopes(pump: Any) -> None:
    """Slopes that lead from a pump to its delivery's elevation say what the lines' own elevations would."""
    level, ends = pump.given.get("delivery_elevation"), {}
    if type(level) is not float or not known(pump.discharge):
        return
    for line in reversed(pump.discharge):
        fall = line.slope * line.length if line.gives("slope") else line.blank("slope")
        if not known(fall) or any(map(line.gives, ("profile", "start_elevation", "end_elevation"))):
            return
        ends[line], level = level, level + fall
    if (abs(level - pump.elevation) < _SAME_LEVEL) is True:
        for line, end in ends.items():
            line.settle("end_elevation", end)


def _other_end(line: Any) -> Wording:
    ends = {side: text if type(text := line.given.get(side)) is str else "?" for side in SIDES}
    return notes.OTHER_END(line=line.id, **ends)
