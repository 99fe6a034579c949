name: Acceleration
description: >-
  Momentum speeds up a run with a small step, but the prices can go too far. With momentum, each
  price change also repeats part of the previous change. The step here is the largest that theory
  proves safe for this network.
lesson:
  chapter: How prices converge
  watch: >-
    The error of the plain gradient method falls steadily, but it needs thousands of rounds. Drag
    Speed to the right to reach the end sooner.
  try: >-
    When the run has converged, press Pin. Set Method to fista, which uses the same step with
    momentum, and wait for the end. Then set Method to adaptive, which chooses its own steps.
  questions:
    - ask: How does the error of fista fall?
      choices: ["Faster, and in every round", "Faster, but it rises at times", More slowly]
      answer: "Faster, but it rises at times"
      hint: Look at the solid lines on the Error chart.
    - ask: Which method needs the fewest rounds?
      choices: [gradient, fista, adaptive]
      answer: adaptive
      hint: The bar at the bottom shows the round at which a run ends.
  answer: >-
    All three methods end at the rates 2, 3.2 and 4.8. The prices of fista go past the optimum and
    come back, so its error rises and falls, but it needs less than a fifth of the rounds. The
    method adaptive also chooses a step for each link, and drops its momentum when a price has
    gone too far. It converges in under 50 rounds.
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
