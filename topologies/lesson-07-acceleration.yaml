name: Acceleration
description: >-
  Momentum speeds up a cautious step, at the cost of overshooting. The step here is the largest
  that theory guarantees for this network.
lesson:
  watch: >-
    On the Error chart the plain gradient method falls steadily, and needs thousands of rounds. On
    Price path it creeps along the floor of a narrow valley.
  try: >-
    Press Pin, choose the method fista, which takes the same step with momentum, and press Reset.
    Then do the same with adaptive.
  answer: >-
    All three end at the rates 2, 3.2 and 4.8. The prices of fista swing past the optimum, so its
    error ripples, but it converges in less than a fifth of the rounds. The method adaptive
    also fits the step to each link and drops its momentum when it overshoots: it converges in
    under 50 rounds.
settings: {method: gradient}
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
