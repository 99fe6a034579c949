name: One link and its price
description: >-
  A single number shares out a link among flows that know nothing of each other. A flow of weight
  w has utility w log x, so at price p it buys the rate w/p.
lesson:
  watch: >-
    At price 0 every flow asks for more than the whole link. The link raises its price while it is
    overloaded, the flows back off, and the price stops just when the load meets the capacity.
  try: >-
    Select the link and double its capacity to 24. Before you do, predict the new price.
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
