given: {service: water}

material.copper:
  given: {service: reagent, material: copper}
  pass: {contains: none}
  fail: [{contains: cyanide}, {contains: caustic}, {service: lime}]
  missing: {}
  not-applicable: {material: pvc}

material.lining:
  given: {material: carbon-steel}
  pass:
    - {lining: epoxy}
    - {lining: rubber, service: slurry}
    - {lining: hdpe, service: slurry, slurry_type: tailings}
  warn:
    - {lining: rubber}
    - {lining: epoxy, service: slurry}
    - {lining: hdpe, service: slurry, slurry_type: concentrate}
  missing: {lining: hdpe, service: slurry}
  not-applicable: {}

material.hdpe-preferred:
  given: {role: pipeline, material: carbon-steel}
  not-applicable: {material: hdpe}

corrosion.study:
  given: {material: carbon-steel}
  not-applicable: {material: hdpe}

material.hdpe-rating:
  given: {material: hdpe}
  not-applicable: {material: pvc}
