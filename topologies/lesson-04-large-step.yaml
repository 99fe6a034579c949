name: Too large a step
description: >-
  If a link changes its price too much in each round, the price never settles. The link adds step
  × (load − capacity) to its price. This rule is called the gradient method. A run converges if it
  settles at the optimum.
lesson:
  chapter: How prices converge
  watch: >-
    Press Play. The step is 0.045. The price jumps over its optimal value of 0.2 in every round,
    and this oscillation never ends.
  try: >-
    Set Step size to 0.035. Press Reset, then Play. Do the same with 0.02, and with 0.005. Look at
    the price, and note how many rounds each run needs.
  questions:
    - ask: >-
        The price's error is its distance from the optimal price. Here each round multiplies a
        small error by 1 − 50 × step. Above which step does the error grow?
      answer: 0.04
      hint: The error grows when the factor is below −1.
      predict: true
    - ask: With which step does the price never rise above 0.2?
      choices: [0.035, 0.02, 0.005]
      answer: 0.005
      hint: Compare the solid line with the dashed line on the Prices chart.
  answer: >-
    At price λ the load is 2 / λ, which has slope −50 at the optimum. So each round multiplies a
    small error in the price by 1 − 50 × step. Any step under 0.04 converges. With 0.035 the price
    oscillates before it settles. With 0.005 it rises slowly, and never passes 0.2. The step 0.02
    is the fastest, because it makes that factor 0.
settings: {method: gradient, step: 0.045, max-rounds: 60}
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0}
links:
  - {id: L, from: A, to: B, capacity: 10}
flows:
  - {id: small, from: A, to: B, weight: 0.5}
  - {id: large, from: A, to: B, weight: 1.5}
