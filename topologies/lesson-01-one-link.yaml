name: One link and its price
description: >-
  One number, the price, divides a link among flows. A flow's utility is the value that it gets
  from its rate x. Here it is w log x, where w is the flow's weight. At the price λ (lambda), the
  flow's best rate is w / λ. The link's load is the sum of the rates.
lesson:
  chapter: Prices and fairness
  watch: >-
    In each round, the link adds 0.01 × (load − capacity) to its price. Click the link L and press
    Next round twice. The Explanation shows each calculation. Then press Play. The dashed lines
    are the optimum, which has the most total utility. The Error chart shows how far away it is.
  try: When the price has settled, type 24 for the Capacity of L, and press Enter.
  questions:
    - ask: >-
        The weights are 1, 2 and 3, and the capacity is 12. At which price does the load equal the
        capacity?
      answer: 0.5
      hint: Solve 1 / λ + 2 / λ + 3 / λ = 12.
      predict: true
    - ask: The price starts at 1. What is it after one round?
      answer: 0.94
      within: 0.1%
      hint: At price 1 the load is 6.
    - ask: Where does the price settle at capacity 24?
      answer: 0.25
      hint: The rates must now add up to 24.
  answer: >-
    The load 6 at price 1 is too low, so the price falls to 1 + 0.01 × (6 − 12) = 0.94, and then
    to 0.8838. It stops when the load equals the capacity. Then λ = (1 + 2 + 3) / 12 = 0.5, and
    the rates are 2, 4 and 6. These are the optimum: no rates that fit give more total utility. At
    capacity 24 the price halves to 0.25, and every rate doubles.
settings: {method: gradient, step: 0.01, start-price: 1}
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0}
links:
  - {id: L, from: A, to: B, capacity: 12}
flows:
  - {id: small, from: A, to: B}
  - {id: medium, from: A, to: B, weight: 2}
  - {id: large, from: A, to: B, weight: 3}
