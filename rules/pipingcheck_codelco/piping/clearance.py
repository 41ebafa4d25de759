"""Free space around pipe."""

from pipingcheck.plugin import (
    SHALL,
    Check,
    Clearance,
    Fitting,
    Line,
    Phrase,
    Rack,
    Valve,
    absent,
    at_least,
    for_a_person,
    forbidden,
    is_said,
    one_of,
    only_if,
    provided,
    rule,
)

UNMEASURED = Phrase(
    "It passes over a road or a railway, and no clearance gives its headroom there.",
    "Pasa sobre un camino o una vía férrea, y ningún espacio libre indica su altura allí.",
)


def is_listed(clearance: Clearance, minimum: dict[str, float]) -> Check:
    return one_of(clearance.kind, minimum)


def has_headroom_to_judge(row: Clearance | Line, minimum: dict[str, float]) -> Check:
    """A line says its own where it runs overhead, right over a walkway."""
    if isinstance(row, Clearance):
        return is_listed(row, minimum)
    is_over = is_over_a_walkway(row) | provided(has_an_unmeasured_crossing(row))
    return is_over if is_over.state == "broken" else is_over & provided(row.is_laid("rack", "overhead", "tunnel"))


def is_over_a_walkway(line: Line) -> Check:
    is_described = not (absent(line.walkway_height) and absent(line.walkway_distance))
    return provided(is_described and line.walkway_distance == 0)


def has_an_unmeasured_crossing(line: Line) -> bool:
    """It passes over a road or a railway, and no clearance is of that kind."""
    above_ground = (crossing for crossing in line.features("crossings") if not crossing.gives("cover"))
    measured = {
        "railway" if row.kind == "railway" else "road" for row in line.features("clearances") if row.is_over_traffic
    }
    kinds = ("road" if crossing.kind == "traffic-area" else crossing.kind for crossing in above_ground)
    return any(kind in ("road", "railway") and kind not in measured for kind in kinds)


def is_clear(clearance: Clearance, minimum: dict[str, float]) -> Check:
    return at_least(clearance.distance, minimum[clearance.kind], "distance")


@rule(
    "clearance.headroom",
    "6.1.1.16",
    SHALL,
    rank="safety",
    when=has_headroom_to_judge,
    minimum={
        "railway": "7050 mm",
        "main-road": "6400 mm",
        "secondary-road": "4300 mm",
        "access-road": "3700 mm",
        "walkway": "2200 mm",
        "equipment-aisle": "2450 mm",
        "stairs": "2300 mm",
    },
)
def headroom(row: Clearance | Line, minimum: dict[str, float]) -> Check:
    """Pipe clears what it crosses: from 2200 mm over an indoor walkway to 7050 mm over a railway.

    An overhead line's own height over a walkway is judged too.
    """
    if isinstance(row, Clearance):
        return is_clear(row, minimum)
    over_people = only_if(is_over_a_walkway(row), at_least(row.walkway_height, minimum["walkway"], "walkway_height"))
    return over_people & only_if(has_an_unmeasured_crossing(row), for_a_person(UNMEASURED))


@rule(
    "clearance.walkway",
    "6.1.1.16",
    SHALL,
    rank="function",
    when=is_listed,
    minimum={"platform-width": "900 mm", "main-aisle-width": "900 mm", "elevated-walkway-width": "750 mm"},
)
def walkway(clearance: Clearance, minimum: dict[str, float]) -> Check:
    """Platforms and main aisles keep 900 mm of clear width, and elevated walkways 750 mm."""
    return is_clear(clearance, minimum)


def is_beside_bare_pipe(clearance: Clearance) -> bool:
    """Only a flange may come nearer to a trench's wall."""
    is_at_the_wall = clearance.kind == "trench-wall" and not absent(clearance.line.has_flanges)
    return clearance.kind == "lateral" or (is_at_the_wall and not clearance.line.has_flanges)


def may_be_on_a_rack_or_in_a_trench(clearance: Clearance) -> bool:
    return clearance.line.is_laid("rack", "trench", "tunnel") is not False


@rule(
    "clearance.lateral",
    "6.1.1.16",
    SHALL,
    rank="upkeep",
    when=(is_beside_bare_pipe, may_be_on_a_rack_or_in_a_trench),
    minimum={"lateral": "100 mm"},
)
def lateral(clearance: Clearance, minimum: dict[str, float]) -> Check:
    """In trenches and on racks, pipe is 100 mm or more from any obstruction beside it."""
    return at_least(clearance.distance, minimum["lateral"], "distance")


def _height_of(row: Valve | Fitting | Line) -> str:
    return "walkway_height" if isinstance(row, Line) else "height"


def may_be_too_low(row: Clearance | Valve | Fitting | Line, minimum: dict[str, float]) -> Check:
    """A valve's height is its handwheel's, so it can show a breach and no more."""
    if isinstance(row, Clearance):
        return is_listed(row, minimum)
    height = getattr(row, _height_of(row))
    if absent(height) or (height >= minimum["floor"]) is True or (height < 0) is True:
        return provided(False)
    if isinstance(row, Line):
        return provided(row.is_laid("trench")) | provided(is_said(row.joint == "flanged"))
    if isinstance(row, Fitting):
        return one_of(row.type, ("spectacle-blind",))
    return (one_of(row.ends, ("flanged",)) | provided(row.has_duty("drain"))) & forbidden(
        row.line.is_laid("buried") is True
    )


@rule("clearance.floor", "6.1.1.16", SHALL, rank="upkeep", when=may_be_too_low, minimum={"floor": "150 mm"})
def floor(row: Clearance | Valve | Fitting | Line, minimum: dict[str, float]) -> Check:
    """The floor stays 150 mm or more below any flange, drain fitting or trenched pipe."""
    if isinstance(row, Clearance):
        return is_clear(row, minimum)
    return at_least(getattr(row, _height_of(row)), minimum["floor"], _height_of(row))


@rule(
    "clearance.trench-flange",
    "6.1.1.16",
    SHALL,
    rank="upkeep",
    when=is_listed,
    minimum={"trench-cover": "100 mm", "trench-wall": "75 mm"},
)
def trench_flange(clearance: Clearance, minimum: dict[str, float]) -> Check:
    """A flange in a trench is 100 mm or more from the cover and 75 mm from the wall."""
    return is_clear(clearance, minimum)


@rule(
    "clearance.equipment",
    "6.1.1.17",
    SHALL,
    rank="upkeep",
    when=is_listed,
    minimum={"equipment-passage": "750 mm", "equipment": "450 mm"},
)
def equipment(clearance: Clearance, minimum: dict[str, float]) -> Check:
    """Equipment stands 750 mm apart where people pass between, and 450 mm where they do not."""
    return is_clear(clearance, minimum)


def has_a_crossing(row: Clearance | Rack, minimum: dict[str, float]) -> Check:
    """Routes show no steelwork, so they can show a breach and no more."""
    if isinstance(row, Clearance):
        return is_listed(row, minimum)
    held = row.design.settings.pending_rack_route
    return provided(row.room_at_crossings < minimum["rack-crossing"] or (held is not None and held))


@rule("rack.crossing", "6.1.1.15", SHALL, rank="upkeep", when=has_a_crossing, minimum={"rack-crossing": "600 mm"})
def rack_crossing(row: Clearance | Rack, minimum: dict[str, float]) -> Check:
    """Racks that cross are 600 mm or more clear of each other."""
    if isinstance(row, Clearance):
        return is_clear(row, minimum)
    check = at_least(row.room_at_crossings, minimum["rack-crossing"], "room_at_crossings")
    return check if (held := row.design.settings.pending_rack_route) is None else check & provided(held)
