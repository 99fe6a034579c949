name: From throughput to max-min
description: >-
  The number α (alpha) chooses between the highest total rate, called throughput, and the most
  equal rates. The utility of a flow with the rate x is x^(1−α) / (1−α), or log x at α = 1. The flow
  named long crosses four links. When it gains one unit, four short flows each lose one.
lesson:
  chapter: Prices and fairness
  watch: >-
    Press Play. The result at α = 1 is called proportional fairness. The lines of the short flows
    overlap. Here the window chooses a method that suits each α.
  try: >-
    Type 2 for α, then 0, and then max-min, which makes the smallest rate as large as possible.
    Each time, note the rate of long and the sum of the rates.
  questions:
    - ask: >-
        At α = 1, each flow sends 1 / its path price. Every link has the capacity 10 and the same
        price. Which rate does long get?
      answer: 2
      hint: The flow long pays four times as much as a short flow, and the two fill a link.
      predict: true
    - ask: What is the sum of the rates at α = 0?
      answer: 40
      hint: At α = 0 the utility is the rate itself.
    - ask: What is the sum of the rates under max-min?
      answer: 25
      hint: All five flows then have the same rate.
  answer: >-
    The flow long gets 10 / (1 + 4^(1/α)), which is 2 at α = 1 and 3.33 at α = 2. At α = 0 it gets
    nothing, and the total is 40. Under max-min fairness every flow gets 5, and the total is 25.
    In this network, more fairness means less throughput.
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 0.5, y: 1.2}
  - {id: C, x: 1.7, y: 1.8}
  - {id: D, x: 2.9, y: 1.2}
  - {id: E, x: 3.4, y: 0}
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
