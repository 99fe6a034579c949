name: Backpressure and V
description: >-
  Queues alone can find the routes. Under backpressure, each node keeps a queue. A link sends only
  if the queue at its start is longer than the queue at its end. In each round the flow adds V / Q
  to the queue at A, where Q is that queue's length. Here V is 100.
lesson:
  chapter: Routes and queues
  chart: Queues
  watch: >-
    The queues grow until both paths are full. Their length is called the backlog. They keep moving
    up and down, so the run does not converge. But the mean rate, which is in the table, comes near
    the optimum of 5.
  try: >-
    When the run ends, press Pin. Set V to 400. Press Reset, then Play. Then run it with V = 10.
    Compare the queues and the rates.
  questions:
    - ask: At V = 400, about how long is the queue at A?
      answer: 80
      within: 10%
      hint: The rate V / Q must be about 5.
    - ask: What happens at V = 10?
      choices:
        - Shorter queues and the same rate
        - Shorter queues and a lower rate
        - Longer queues and a higher rate
      answer: Shorter queues and a lower rate
      hint: Compare the rate in the table with the optimum.
  answer: >-
    The queue at A settles near V / 5: about 20 at V = 100, and 80 at V = 400. Both give a rate of
    about 5. At V = 10 the queues are too short to keep the links busy, and the rate is below 4. A
    larger V brings the utility nearer to the optimum, but the queues, and so the delay, grow in
    proportion to V.
settings: {method: backpressure, paths: any, v: 100, max-rounds: 400}
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1.5, y: 0.8}
  - {id: C, x: 1.5, y: -0.8}
  - {id: D, x: 3, y: 0}
links:
  - {id: toB, from: A, to: B, capacity: 4}
  - {id: toC, from: A, to: C, capacity: 4}
  - {id: upper, from: B, to: D, capacity: 2}
  - {id: lower, from: C, to: D, capacity: 3}
flows:
  - {id: transfer, from: A, to: D}
