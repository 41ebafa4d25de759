waivers:
  - {rule: slurry.obstructions, subject: 8"-330-CF-046-CSL,
     reason: The cell launder leaves no room for a straight suction, approver: 'Owner, piping discipline'}

signoffs:
  - {rule: velocity.fuel, by: 'QA, piping', date: 2026-03-02, document: 000-RV-001}
  - {rule: channel.transients, by: 'QA, piping', date: 2026-03-02, document: 000-RV-002}
  - {rule: pump.piping-layout, by: 'QA, piping', date: 2026-03-02, document: 000-RV-003}
  - {rule: valve.qualification, by: 'QA, piping', date: 2026-03-02, document: 000-RV-004}
  - {rule: design.inputs, by: 'QA, piping', date: 2026-03-02, document: 000-RV-005}
  - {rule: material.hdpe-preferred, by: 'QA, piping', date: 2026-03-02, document: 000-RV-006}
  - {rule: corrosion.study, by: 'QA, piping', date: 2026-03-02, document: 000-RV-007}
  - {rule: fitting.standard, by: 'QA, piping', date: 2026-03-02, document: 000-RV-008}
  - {rule: route.stagnant-zones, by: 'QA, piping', date: 2026-03-02, document: 000-RV-009}
  - {rule: pipeline.crossings, by: 'QA, piping', date: 2026-03-02, document: 000-RV-010}
  - {rule: fire.standard, by: 'QA, piping', date: 2026-03-02, document: 000-RV-011}
  - {rule: support.span-other, by: 'QA, piping', date: 2026-03-02, document: 000-RV-012}
  - {rule: access.general, by: 'QA, piping', date: 2026-03-02, document: 000-RV-013}
  - {rule: insulation.details, by: 'QA, piping', date: 2026-03-02, document: 000-RV-014}
  - {rule: flexibility.report, by: 'QA, piping', date: 2026-03-02, document: 000-RV-015}
  - {rule: sanitary.plants, by: 'QA, piping', date: 2026-03-02, document: 000-RV-016}
  - {rule: fuel.standards, by: 'QA, piping', date: 2026-03-02, document: 000-RV-017}
  - {rule: fuel.surface-route, by: 'QA, piping', date: 2026-03-02, document: 000-RV-018}
  - {rule: document.deliverables, by: 'QA, piping', date: 2026-03-02, document: 000-RV-019}
