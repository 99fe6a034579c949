name: Too large a step
description: >-
  If a link changes its price too much in each round, the price never converges. In each round the
  link adds step × (load − capacity) to its price. Here the step is 0.045.
lesson:
  watch: >-
    The price jumps over its optimal value of 0.2 in every round, and the oscillation never ends.
  try: >-
    Set Step to 0.035 and press Reset. Do the same with 0.02, and with 0.005. Which step needs the
    fewest rounds?
  answer: >-
    At price p the load is 2 / p, which has slope −50 at the optimum. So each round multiplies a
    small error in the price by 1 − 50 × step. Any step under 0.04 converges. With 0.035 the price
    oscillates before it settles, and with 0.005 it moves slowly. The step 0.02 is the fastest,
    because it makes that factor 0.
settings: {method: gradient, step: 0.045, max-rounds: 60}
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0}
links:
  - {id: L, from: A, to: B, capacity: 10}
flows:
  - {id: small, from: A, to: B, weight: 0.5}
  - {id: large, from: A, to: B, weight: 1.5}
