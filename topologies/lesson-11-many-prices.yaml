name: Prices that are not unique
description: >-
  The optimal rates are unique, but the prices behind them need not be. Two links in a row carry
  the same flows, and from round 100 they have the same capacity.
lesson:
  watch: >-
    L1 starts as the narrower link and comes to charge the whole price. When L2 shrinks to match
    it nothing needs to move, so the run ends there, with two like links at unlike prices. On Price
    path the dual function has a flat valley in place of a lowest point.
  try: >-
    Set the capacity of L1 to 10, let the prices settle, and set it back to 8. The network is as
    it was. Are the prices?
  answer: >-
    No: they were 1 and 0, and now they are 0 and 1. The flows see only the sum, so any two prices
    that add up to 1 are optimal, and history picks among them. The rates are 2 and 6 throughout.
    The dashed lines show just one of the optimal pairs.
settings: {method: gradient, step: 0.03}
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0}
  - {id: C, x: 2, y: 0}
links:
  - {id: L1, from: A, to: B, capacity: 8}
  - {id: L2, from: B, to: C, capacity: 10}
flows:
  - {id: small, from: A, to: C, weight: 2}
  - {id: large, from: A, to: C, weight: 6}
events:
  - {at: 100, link: L2, capacity: 8}
