name: Virtual queues and V
description: >-
  A price is a queue in disguise. Under drift-plus-penalty each link adds its excess load to a
  backlog Q, and charges Q / V.
lesson:
  watch: >-
    On the Queues chart all three backlogs jump at the start. Those of L1 and L3 settle where their
    prices are right, while that of L2 drains away.
  try: >-
    Press Pin, set V to 200, and press Reset. Compare the queues, the final rates and the time
    taken.
  answer: >-
    The queues settle at V times the prices: 25, 0 and 6.25 at V = 50, and 100, 0 and 25 at V =
    200. The rates end at 2, 3.2 and 4.8 either way, but four times the V takes about four times
    the rounds. It is the gradient method with step 1 / V.
settings: {method: drift-plus-penalty, v: 50}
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
