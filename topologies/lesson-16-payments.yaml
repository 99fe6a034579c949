name: Weights as payments
description: >-
  A flow's weight is the amount that it pays. A flow with utility w log x sends x = w / q at path
  price q, so its payment q × x is always w. Here all three weights are 1, and both links have the
  capacity 12.
lesson:
  chapter: Duality, utilities, rules
  watch: >-
    Press Play. All flows pay the same, but long must buy its rate on two links, so it gets less.
  try: Select the flow long. Raise its Weight until it gets the same rate as the others.
  questions:
    - ask: Both links will have the same price. What are the optimal rates?
      answer: rates
      hint: The path price of long is twice that of left, and these two flows fill L1.
    - ask: Which weight gives long the same rate as the others?
      answer: 2
      hint: For the same rate, it must pay for twice as many links.
    - ask: A link earns price × load. With that weight, how much do the two links earn together?
      answer: 4
      hint: The links earn exactly what the flows pay.
  answer: >-
    With equal weights, both prices are 0.125, and the rates of long, left and right are 4, 8 and
    8. With weight 2 for long, the prices rise to 1/6 and every flow gets 6. The links then earn 2
    × 12 / 6 = 4, which is the sum of the weights. So a network can reach the optimum if each user
    only says how much it will pay.
settings: {method: gradient, step: 0.005, start-price: 0.25}
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0}
  - {id: C, x: 2, y: 0}
links:
  - {id: L1, from: A, to: B, capacity: 12}
  - {id: L2, from: B, to: C, capacity: 12}
flows:
  - {id: long, from: A, to: C}
  - {id: left, from: A, to: B}
  - {id: right, from: B, to: C}
