name: Three flows
description: >-
  The example of Yu and Neely: three flows with weights 1, 2 and 3 share three links in a row. The
  optimal rates are 2, 3.2 and 4.8. L2 has spare capacity, so its price is 0.
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0.6}
  - {id: C, x: 2.2, y: 0.6}
  - {id: D, x: 3.2, y: 0}
links:
  - {id: L1, from: B, to: C, capacity: 10}
  - {id: L2, from: A, to: B, capacity: 8}
  - {id: L3, from: C, to: D, capacity: 8}
flows:
  - {id: x1, from: A, to: C, weight: 1}
  - {id: x2, from: A, to: D, weight: 2}
  - {id: x3, from: B, to: D, weight: 3}
