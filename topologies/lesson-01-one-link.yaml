name: One link and its price
description: >-
  One number, the price, divides a link among flows that know nothing about each other. A flow's
  utility is the value that it gets from its rate x. With weight w the utility is w log x, so at
  price p the best rate is w/p.
lesson:
  watch: >-
    At price 0, every flow asks for more than the capacity. The link raises its price while its
    load (the sum of the rates) is too high, and the flows slow down. The price stops changing
    when the load equals the capacity.
  try: >-
    Predict the price if the capacity doubles to 24. Then select the link and make that change.
  answer: >-
    The rates w/p must add up to the capacity, so p = (1 + 2 + 3) / 12 = 0.5 and the rates are
    2, 4 and 6. At capacity 24 the price halves to 0.25 and every rate doubles.
settings: {method: gradient, step: 0.006}
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0}
links:
  - {id: L, from: A, to: B, capacity: 12}
flows:
  - {id: small, from: A, to: B}
  - {id: medium, from: A, to: B, weight: 2}
  - {id: large, from: A, to: B, weight: 3}
