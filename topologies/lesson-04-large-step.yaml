name: Too large a step
description: >-
  A link that overreacts never finds its price. Each round it adds step × (load − capacity) to the
  price, and here the step is 0.045.
lesson:
  watch: >-
    The price jumps over its optimum of 0.2 every round, and the swings never die down.
  try: >-
    Set Step to 0.035 and press Reset. Do the same with 0.02, and with 0.005. Which takes the
    fewest rounds?
  answer: >-
    The load is 2 / p, which has slope −50 at the optimum, so each round multiplies a small error
    in the price by 1 − 50 × step. Any step under 0.04 settles: 0.035 rings, 0.005 creeps, and
    0.02 is the fastest, since it makes that factor 0.
settings: {method: gradient, step: 0.045, max-rounds: 60}
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0}
links:
  - {id: L, from: A, to: B, capacity: 10}
flows:
  - {id: small, from: A, to: B, weight: 0.5}
  - {id: large, from: A, to: B, weight: 1.5}
