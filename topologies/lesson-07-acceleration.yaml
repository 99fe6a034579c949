name: Acceleration
description: >-
  Momentum makes a small step converge faster, but the prices can overshoot. With momentum, each
  price change also repeats part of the previous change. The step here is the largest that theory
  proves safe for this network.
lesson:
  watch: >-
    On the Error chart, the error of the plain gradient method falls steadily, but it needs
    thousands of rounds. Price path shows the contours of the dual function, which the optimal
    prices minimise. The prices move slowly along a narrow valley.
  try: >-
    Press Pin, choose the method fista, which uses the same step with momentum, and press Reset.
    Then do the same with the method adaptive.
  answer: >-
    All three methods end at the rates 2, 3.2 and 4.8. The prices of fista overshoot the optimum,
    so its error rises and falls, but it needs less than a fifth of the rounds. The method
    adaptive also chooses a step for each link, and resets its momentum when it overshoots. It
    converges in under 50 rounds.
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
