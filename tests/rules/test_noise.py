"""A plain list gets its real findings, and little else."""

import re

HEADER = (
    "N° Línea;Diámetro [pulg];Fluido;Clase;Desde;Hasta;Caudal [m3/h];Velocidad [m/s];Presión de operación [kPa];"
    "Presión de diseño [kPa];Temperatura de operación [°C];Temperatura de diseño [°C];Aislación [mm];P&ID\n"
)


def test_two_hundred_water_lines(cli, write):
    # 60 m³/h is 2.0 m/s in 4 in pipe, and 150 m³/h is 5.1 m/s.
    rows = [
        f'4"-310-PW-{n:03}-CS1;4;Agua de proceso;CS1;TK-1;TK-2;{"150;5,1" if n == 7 else "60;2,0"};400;'
        f"{300 if n == 9 else 1000};20;45;;310-PID-001\n"
        for n in range(200)
    ]
    path = write(HEADER + "".join(rows), "list.csv")
    found = {
        (f["rule"], f["subject"][10:13])
        for f in cli("check", path, "--format", "json").json["findings"]
        if f["verdict"] != "manual"
    }
    assert found == {("velocity.water", "007"), ("pressure.design-minimum", "009")}
    screen = cli("check", path).out
    assert 0 < len(re.findall(r"waits? on it", screen)) <= 10
    assert not re.search(r"(?i)steam|acid|box|tunnel", screen)
    assert len(screen.splitlines()) < 40
