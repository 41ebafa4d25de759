"""The planted plant as two made-up firms would deliver it."""

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter

from benchmarks.planted_plant import SPECS, plant

KGF, PSI, GALLON, FOOT = 98.0665, 6.894757, 0.2271247, 0.3048  # in kPa, kPa, m3/h for each gpm, and m


def save(path, sheets):
    """Each sheet is its title rows, its header rows and its body."""
    book = Workbook()
    book.remove(book.active)
    for name, (titles, headers, body) in sheets.items():
        sheet = book.create_sheet(name)
        for row in (*titles, [], *headers, *body):
            sheet.append(row)
        for row in sheet.iter_rows(len(titles) + 2, len(titles) + 1 + len(headers)) if headers else ():
            for cell in row:
                cell.font, cell.fill = Font(bold=True), PatternFill("solid", fgColor="DDE5EE")
                cell.alignment = Alignment(wrap_text=True)
        for column in range(1, sheet.max_column + 1):
            sheet.column_dimensions[get_column_letter(column)].width = 24 if column < 3 else 15
    book.save(path)


def answers(number, valve_tag, pump_tag, codes):
    """Each subject with the rules that may report it. A clean one has none."""
    lines, valves, pumps = plant()
    return (
        {number(line): line.defect for line in lines}
        | {valve_tag(valve.tag): valve.defect for valve in valves}
        | {pump_tag(count): pump.defect for count, pump in enumerate(pumps, 1)}
        | {codes[name]: spec.defect for name, spec in SPECS.items()}
    )


def write_quebrada(folder):
    """Spanish; a file for each list, one of them a CSV; a sheet for each class; kg/cm² and l/s; the size last."""
    lines, valves, pumps = plant()
    codes = {"light": "A1", "heavy": "A3", "acid": "X1", "lined": "G1", "absent": "A7"}
    fluids = {
        "water": ("AI", "Agua industrial"),
        "acid": ("AC", "Ácido sulfúrico 98%"),
        "slurry": ("RL", "Relave espesado"),
    }

    def number(line):
        return f'{fluids[line.fluid][0]}-210-{line.sequence:03}-{codes[line.spec]}-{line.size_in_number or line.size}"'

    def pump_tag(count):
        return f"210-BO-{count:02}"

    def end(line, side, kind):
        given = getattr(line, side)
        return f"Bomba {pump_tag(int(given[-1]))}" if given else f"210-{kind}-{line.sequence:02}{line.size:02}"

    def titles(title, code):
        return [["QUEBRADA INGENIEROS (empresa ficticia)"], ["Proyecto:", "Reposición Planta de Aguas"],
                ["Ingeniería de Detalles"], [title], ["Doc. N°", f"QI-4410-{code}", "Revisión", "B"]]  # fmt: skip

    headers = [
        "Ítem", "Identificación Línea", "Ø Nom. (pulg)", "Cód. Fluido", "Descripción del Fluido", "Espec.", "Viene de",
        "Va a", "Q nominal (l/s)", "Q de diseño (l/s)", "P. trabajo (kg/cm²)", "T° trabajo (°C)", "P. diseño (kg/cm²)",
        "T° diseño (°C)", "P. hidrostática (kg/cm²)", "Long. (m)", "Montaje", "Obs.",
    ]  # fmt: skip
    body = [
        [item, number(line), line.size, *fluids[line.fluid], codes[line.spec], end(line, "origin", "ES"),
         end(line, "destination", "CJ"), round(line.flow / 3.6 / 1.1, 2), round(line.flow / 3.6, 2),
         round(line.pressure / KGF, 1), line.temperature, design := round(line.design_pressure / KGF, 1),
         line.design_temperature, round(design * line.test_ratio + 0.05, 1), 20 + item,
         "Bajo tierra" if line.is_buried else "Sobre durmientes", None]
        for item, line in enumerate(lines, 1)
    ]  # fmt: skip
    save(folder / "QI-4410-LL-01 Rev B.xlsx", {"Hoja1": (titles("NÓMINA DE LÍNEAS", "LL-01"), [headers], body)})

    materials = {"carbon": "Acero carbono ASTM A106 grado B s/costura", "stainless": "Inox. ASTM A312 TP316L",
                 "lined": "Acero ASTM A53 Gr.B"}  # fmt: skip
    joints = {"socket": "Enchufe soldado", "butt": "Soldada a tope", "flanged": "Enflanchada"}
    sheets = {
        f"Espec {codes[name]}": (
            [*titles("ESPECIFICACIÓN DE MATERIALES", "EM-01"), [], ["Especificación", codes[name]],
             ["Material base", materials[spec.material]], ["Bridas", f"ANSI {spec.flange_class} lbs, cara con resalte"],
             ["Tolerancia por corrosión", f"{spec.allowance} mm".replace(".", ",")],
             ["Presión límite", f"{spec.max_pressure / KGF:.1f} kg/cm²".replace(".", ",")],
             ["Temperatura límite", "60 °C"], ["Norma de diseño", "ASME B31.4" if name == "lined" else "ASME B31.3"],
             *[["Recubrimiento interior", "Goma natural 6 mm"]] * (name == "lined")],
            [["Diámetros", "Cédula", "Tipo de unión"]],
            [[f'{low}" a {high}"', f"Céd. {schedule}", joints[joint]] for low, high, schedule, joint in spec.ranges],
        )
        for name, spec in SPECS.items()
    }  # fmt: skip
    save(folder / "QI-4410-EM-01 Rev B.xlsx", sheets)

    types = {"gate": "Compuerta vást. ascendente", "knife": "Cuchillo", "butterfly": "Mariposa wafer", "globe": "Globo"}
    operators = {"handwheel": "Volante", "gear": "Caja reductora", "lever": "Manilla"}
    rows = [["NÓMINA DE VÁLVULAS DE ACCIONAMIENTO MANUAL"], [],
            ["Código", "Ubicada en línea", "Tipo de válvula", "Ø (pulg)", "Serie", "Accionamiento"]]  # fmt: skip
    rows += [
        [f"210-VA-{valve.tag:03}", '"' + number(valve.line).replace('"', '""') + '"', types[valve.type],
         valve.line.size, f"{valve.pressure_class} lbs", operators[valve.operator]]
        for valve in valves
    ]  # fmt: skip
    text = "".join(";".join(map(str, row)) + "\r\n" for row in rows)
    (folder / "QI-4410-LV-01 Rev B.csv").write_bytes(text.encode("cp1252"))

    headers = ["N° Equipo", "Tipo de bomba", "Cantidad", "Aspiración", "Impulsión", "Caudal unitario (l/s)",
               "Altura manométrica (m)", "Altura a válvula cerrada (m)",
               "ANPA requerida (m)", "ANPA disponible (m)"]  # fmt: skip
    body = [
        [pump_tag(count), "Centrífuga monoetapa", "1 operando + 1 reserva", number(pump.suction),
         number(pump.discharge),
         round(pump.discharge.flow * pump.flow_ratio / 3.6, 1), pump.head, pump.shutoff, pump.npsh_required,
         pump.npsh_available]
        for count, pump in enumerate(pumps, 1)
    ]  # fmt: skip
    legend = [[*fluids["water"], 1000, None, None, None], [*fluids["acid"], 1830, None, None, None],
              [*fluids["slurry"], None, 52, 2.7, 75]]  # fmt: skip
    properties = [
        "Sigla",
        "Fluido",
        "Densidad (kg/m³)",
        "Sólidos en peso (%)",
        "Peso esp. sólido (t/m³)",
        "D50 (micrones)",
    ]
    save(
        folder / "QI-4410-DP-01 Rev B.xlsx",
        {"Equipos": (titles("DATOS DE EQUIPOS DE BOMBEO", "DP-01"), [headers], body),
         "Simbología": (titles("NOMENCLATURA DE FLUIDOS", "DP-01"), [properties], legend)},
    )  # fmt: skip
    return answers(number, "210-VA-{:03}".format, pump_tag, codes)


def write_harbour(folder):
    """English; one workbook; US units under two rows of headers; a six-part number; references by sequence alone."""
    lines, valves, pumps = plant()
    codes = {"light": "1CA", "heavy": "3CA", "acid": "1SB", "lined": "1RL", "absent": "6CA"}
    fluids = {
        "water": ("WR", "Reclaim water"),
        "acid": ("SAC", "Sulfuric acid, conc."),
        "slurry": ("TS", "Tailings slurry"),
    }

    def number(line):
        size = line.size_in_number or line.size
        return f'40-{fluids[line.fluid][0]}-{1000 + line.sequence}-{size}"-{codes[line.spec]}-NI'

    def pump_tag(count):
        return f"40-P-{100 + count}A/B"

    def end(line, side, kind):
        given = getattr(line, side)
        return pump_tag(int(given[-1])) if given else f"40-{kind}-{line.sequence:02}{line.size:02}"

    def fahrenheit(celsius):
        return round(celsius * 1.8 + 32)

    def titles(title):
        return [["HARBOUR ENGINEERING (a made-up firm)", None, None, title], ["Client job", "Tailings Reclaim Upgrade"],
                ["Phase", "Detailed Engineering", None, "Document No.", "HE-77-PI-100", "Rev.", "2"]]  # fmt: skip

    line_headers = [
        ["Line Designation", "Nom. Dia", "Svc", "Mat'l Class", "Source", "Terminus", "Flow Rate", "Oper. Press.",
         "Oper. Temp.", "Design Press.", "Design Temp.", "Hydrotest", "Routing", "Est. Length"],
        [None, "in", None, None, None, None, "USGPM", "psig", "°F", "psig", "°F", "psig", None, "ft"],
    ]  # fmt: skip
    line_rows = [
        [number(line), line.size, fluids[line.fluid][0], codes[line.spec], end(line, "origin", "T"),
         end(line, "destination", "V"), round(line.flow / GALLON, 1), round(line.pressure / PSI),
         fahrenheit(line.temperature), design := round(line.design_pressure / PSI), fahrenheit(line.design_temperature),
         round(design * line.test_ratio + 0.5), "Direct buried" if line.is_buried else "Pipeway", 80 + line.sequence]
        for line in lines
    ]  # fmt: skip
    materials = {"carbon": "ASTM A106 Gr. B Smls", "stainless": "ASTM A312 TP316L", "lined": "ASTM A53-B ERW"}
    joints = {"socket": "SW", "butt": "BW", "flanged": "FLGD"}
    spec_headers = ["Pipe Spec", "Pipe Material", "Internal Liner", "Flange Rating", "Corr. Allow. (in)",
                    "MAWP (psig)", "Temp. Limit (°F)", "Governing Code", "NPS Range", "Wall", "End Prep."]  # fmt: skip
    spec_rows = [
        [*([None] * 8 if row else
           [codes[name], materials[spec.material], "Natural rubber, 1/4 in" if name == "lined" else "None",
            f"CL{spec.flange_class} RF", round(spec.allowance / 25.4, 3), round(spec.max_pressure / PSI), 140,
            "ASME B31.4" if name == "lined" else "ASME B31.3"]),
         f'{low}" thru {high}"', "Std Wt" if schedule == "STD" else f"S/{schedule}", joints[joint]]
        for name, spec in SPECS.items()
        for row, (low, high, schedule, joint) in enumerate(spec.ranges)
    ]  # fmt: skip
    types = {"gate": "Gate, OS&Y", "knife": "Knife gate", "butterfly": "B'fly, lug", "globe": "Globe"}
    operators = {"handwheel": "HW", "gear": "Gear op.", "lever": "Lever"}
    valve_headers = ["Valve No.", "Installed In Line", "Valve Style", "Size (in)", "ANSI Class", "Actuation"]
    valve_rows = [
        [f"HV-{4000 + valve.tag}", f"40-{fluids[valve.line.fluid][0]}-{1000 + valve.line.sequence}", types[valve.type],
         valve.line.size, f"{valve.pressure_class}#", operators[valve.operator]]
        for valve in valves
    ]  # fmt: skip
    pump_headers = ["Equipment No.", "Pump Type", "Duty / Spare", "Inlet Line", "Outlet Line", "Capacity (USGPM)",
                    "Diff. Head (ft)", "Dead Head (ft)", "NPSHr (ft)", "NPSHa (ft)"]  # fmt: skip
    pump_rows = [
        [pump_tag(count), "End suction centrifugal", "1 / 1", number(pump.suction), number(pump.discharge),
         round(pump.discharge.flow * pump.flow_ratio / GALLON),
         *(round(metres / FOOT, 1) for metres in (pump.head, pump.shutoff, pump.npsh_required, pump.npsh_available))]
        for count, pump in enumerate(pumps, 1)
    ]  # fmt: skip
    legend = [[*fluids["water"], 1.0], [*fluids["acid"], 1.83], [*fluids["slurry"], None, 52, 2.7, 75]]
    properties = ["Abbrev.", "Medium", "Spec. Gravity", "Solids wt%", "Solids SG", "D50 (micron)"]
    save(
        folder / "HE-77-PI-100_R2.xlsx",
        {"LDT": (titles("LINE DESIGNATION TABLE"), line_headers, line_rows),
         "Specs": (titles("PIPING SPEC SUMMARY"), [spec_headers], spec_rows),
         "HV": (titles("HAND VALVE INDEX"), [valve_headers], valve_rows),
         "Rotating": (titles("PUMP SUMMARY"), [pump_headers], pump_rows),
         "Key": (titles("SERVICE ABBREVIATIONS"), [properties], legend)},
    )  # fmt: skip
    return answers(number, lambda tag: f"HV-{4000 + tag}", pump_tag, codes)
