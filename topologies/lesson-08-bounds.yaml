name: What the theorems promise
description: >-
  A convergence theorem gives an upper bound on an error, and a run can stay far below that bound.
  The dual gap measures how far the prices are from optimal. Infeasibility measures how much the
  links are overloaded. The objective is the total utility.
lesson:
  chapter: How prices converge
  chart: Bounds
  watch: >-
    Each panel shows one measured error as a solid line. A dashed or dotted line above it is the
    largest error that a theorem allows. Choose View > Log time: a bound of the form C / t, where
    t is the round, is then a straight line.
  try: >-
    Set Method to fista. Move the pointer over the Dual gap panel, and read the bound at rounds 10
    and 100.
  questions:
    - ask: >-
        With fista, by which factor does the bound on the dual gap fall from round 10 to round
        100?
      choices: [About 2, About 10, About 100]
      answer: About 100
      hint: Divide the bound at round 10 by the bound at round 100.
  answer: >-
    No error ever crosses its bound. The lowest bound on the dual gap falls as 1 / t for gradient
    and as 1 / t² for fista. The measured errors end far lower, because a theorem must also hold
    for the worst problem of this kind.
settings: {method: gradient, bounds: true}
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
