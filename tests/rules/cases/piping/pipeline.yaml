pipeline.isolation:
  given: {role: gravity-main}
  not-applicable: {role: general}

pipeline.crossings:
  given: {role: pipeline}
  not-applicable: {role: general}

pipeline.anchors:
  given: {role: pipeline}
  not-applicable: {role: general}

pipeline.reservoir-valves:
  given: {role: gravity-main}
  not-applicable: {role: general}
