name: From throughput to max-min
description: >-
  One number, α, runs from the most traffic to the most equal shares. A long flow uses four links,
  so each unit that it gets costs four short flows a unit each.
lesson:
  watch: >-
    At α = 1, proportional fairness, the long flow pays four prices and gets a quarter of what a
    short flow gets. The short flows are alike, so their lines coincide, as do those of the prices.
  try: >-
    Move α to 0.5, 2 and 4, and note the long flow's rate and the sum of all rates. For the two
    ends of the scale, run "numsim solve lesson-03-fairness --alpha 0" and "--alpha max-min" in a
    terminal.
  answer: >-
    The long flow gets 10 / (1 + 4^(1/α)): 0.588 at α = 0.5, 2 at 1, 3.33 at 2 and 4.14 at 4. At α
    = 0 it starves and the total is 40. Under max-min all get 5 and the total is 25. Here fairness
    costs throughput.
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0}
  - {id: C, x: 2, y: 0}
  - {id: D, x: 3, y: 0}
  - {id: E, x: 4, y: 0}
links:
  - {id: L1, from: A, to: B, capacity: 10}
  - {id: L2, from: B, to: C, capacity: 10}
  - {id: L3, from: C, to: D, capacity: 10}
  - {id: L4, from: D, to: E, capacity: 10}
flows:
  - {id: long, from: A, to: E}
  - {id: short1, from: A, to: B}
  - {id: short2, from: B, to: C}
  - {id: short3, from: C, to: D}
  - {id: short4, from: D, to: E}
