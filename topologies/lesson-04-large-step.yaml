name: Too large a step
description: >-
  If a link changes its price too much in each round, the price never settles. The link adds step
  × (load − capacity) to its price. This rule is called the gradient method. Here the step is
  0.045.
lesson:
  chapter: How prices converge
  watch: >-
    The price jumps over its optimal value of 0.2 in every round, and the oscillation never ends.
  try: >-
    Set Step size to 0.035. Press Reset, then Play. Do the same with 0.02, and with 0.005. Note
    how many rounds each run needs.
  questions:
    - ask: Which step needs the fewest rounds?
      choices: [0.035, 0.02, 0.005]
      answer: 0.02
      hint: A large step jumps too far, and a small one moves slowly.
    - ask: >-
        Near the optimum, each round multiplies the error of the price by 1 − 50 × step. Above
        which step does the error grow?
      answer: 0.04
      hint: The error grows when the factor is below −1.
  answer: >-
    At price λ the load is 2 / λ, which has slope −50 at the optimum. So each round multiplies a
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
