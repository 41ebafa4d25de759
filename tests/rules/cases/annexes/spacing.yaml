spacing.rack:
  given: {line.size: 6 in, other.size: 4 in, line.flange_class: 150, line.insulation: none}
  pass: {distance: 300 mm}
  fail: [{distance: 200 mm}, {distance: 200 mm, line.insulation: }]
  limit:
    - {distance: 225 mm}
    - {distance: 245 mm, line.flange_class: 300}
    - {distance: 245 mm, other.flange_class: 300}
    - {distance: 275 mm, line.insulation: 25 mm}
    - {distance: 730 mm, line.size: 42 in, line.flange_class: 300}
  manual: [{distance: 900 mm, line.flange_class: 600}, {distance: 900 mm, other.size: 3/4 in}]
  missing: [{}, {distance: 300 mm, line.insulation: }]
