name: Pooling over two paths
description: >-
  A flow with two paths makes two links act as one. This is called resource pooling. The flow named
  pooled can use two links: upper, of capacity 10, and lower, of capacity 20. The flow named local
  can use only lower. Each flow's utility is the logarithm of its total rate.
lesson:
  chapter: Routes and queues
  chart: Rates
  watch: >-
    Press Play. The flow pooled moves traffic to its cheaper path, until both paths have the same
    price.
  try: >-
    Select pooled to see the prices of its two paths. Then set Paths to 1, so that pooled uses only
    upper. Compare the rates and the prices.
  questions:
    - ask: What are the optimal total rates?
      answer: rates
      hint: Think of upper and lower as one link.
    - ask: With two paths, how much does pooled send over lower?
      answer: 5
      hint: It fills upper first.
    - ask: With one path, which rate does local get?
      answer: 20
      hint: It then has lower to itself.
  answer: >-
    With two paths, upper and lower both have the price 1/15, and each flow gets 15, as on one
    link of capacity 30. The flow pooled sends 10 over upper and 5 over lower. With one path, the
    prices are 0.1 and 0.05, and the rates are 10 and 20. The sum is the same, but the shares are
    less fair, so the total utility is lower.
paths: 2
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1.5, y: 0.8}
  - {id: C, x: 1.5, y: -0.8}
  - {id: D, x: 3, y: 0}
links:
  - {id: toB, from: A, to: B, capacity: 40}
  - {id: toC, from: A, to: C, capacity: 40}
  - {id: upper, from: B, to: D, capacity: 10}
  - {id: lower, from: C, to: D, capacity: 20}
flows:
  - {id: pooled, from: A, to: D}
  - {id: local, from: C, to: D}
