name: From throughput to max-min
description: >-
  The fairness parameter α chooses between the highest total rate and the most equal rates. The
  long flow uses four links, so when it gains one unit, four short flows each lose one.
lesson:
  watch: >-
    α = 1 is called proportional fairness. The long flow pays four prices, and gets a quarter of
    the rate of a short flow. The short flows are identical, so their lines overlap. So do the
    lines of the prices.
  try: >-
    Move α to 0.5, 2 and 4, and note the long flow's rate and the sum of all rates. For the two
    extremes, run "numsim solve lesson-03-fairness --alpha 0" in a terminal, and then use "--alpha
    max-min".
  answer: >-
    The long flow gets 10 / (1 + 4^(1/α)): 0.588 at α = 0.5, 2 at 1, 3.33 at 2 and 4.14 at 4. At
    α = 0 it gets nothing, and the total is 40. Max-min fairness makes the smallest rate as large
    as possible: every flow gets 5, and the total is 25. In this network, more fairness means less
    throughput (total rate).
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
