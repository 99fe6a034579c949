name: Line
description: >-
  One long flow crosses five links, and shares each link with one short flow. Proportional
  fairness gives the long flow a sixth of each link, because it pays five link prices and each
  short flow pays only one.
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0}
  - {id: C, x: 2, y: 0}
  - {id: D, x: 3, y: 0}
  - {id: E, x: 4, y: 0}
  - {id: F, x: 5, y: 0}
links:
  - {id: L1, from: A, to: B, capacity: 60 Mbps}
  - {id: L2, from: B, to: C, capacity: 60 Mbps}
  - {id: L3, from: C, to: D, capacity: 60 Mbps}
  - {id: L4, from: D, to: E, capacity: 60 Mbps}
  - {id: L5, from: E, to: F, capacity: 60 Mbps}
flows:
  - {id: long, from: A, to: F}
  - {id: short1, from: A, to: B}
  - {id: short2, from: B, to: C}
  - {id: short3, from: C, to: D}
  - {id: short4, from: D, to: E}
  - {id: short5, from: E, to: F}
