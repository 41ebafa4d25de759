format: 1
project: {name: Stored, stage: basic, line_number: [size, area, fluid, sequence, class], addenda: [addendum.yaml]}
site: {altitude: 2600 m, ambient_min: 2 °C, ambient_max: 28 °C}
fluids: [{id: PW, service: water, temperature: 20 °C}]
classes: [{id: CS1, material: carbon-steel, grade: A53-B, schedule: STD, corrosion_allowance: 1.6 mm}]
lines:
  - file: lines.csv
    decimal: ","
    columns: {Gasto: "flow [l/s]", Obs: ignore}
waivers:
  - {rule: size.banned-diameter, subject: 5"-320-PW-001-CS1, reason: In stock, approver: Owner}
