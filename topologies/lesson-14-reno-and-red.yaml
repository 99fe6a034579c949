name: Reno and RED lose stability
description: >-
  A protocol can oscillate around its optimum and never reach it. The queue RED (random early
  detection) marks more packets when its average length is greater. Reno halves its window at a
  mark.
lesson:
  chapter: TCP as a solver
  chart: Queues
  watch: >-
    The two flows are equal, so their lines overlap. The windows grow until the link is full, and
    then the queue oscillates. The senders see the marks one round trip later, so each correction
    comes too late.
  try: >-
    Select L and set its Capacity to 10. Press Reset, then Play. Set it back to 60, set Queue to
    rem (random exponential marking), and run it again in the same way.
  questions:
    - ask: At which capacity is Reno with RED stable?
      choices: [Only at 10 Mbps, Only at 60 Mbps, At both capacities]
      answer: Only at 10 Mbps
      hint: Check whether the queue becomes a flat line.
    - ask: At which rate does each flow settle with REM at 60 Mbps?
      answer: 30
      hint: The flows are equal, and the link is full. Give the rate in Mbps.
  answer: >-
    At 10 Mbps the same queue is stable, and each flow gets 5 Mbps. A mark halves the window, so
    larger windows give larger corrections with the same delay. In this model REM adapts the size
    of its corrections to the link's capacity, and the flows settle at 30 Mbps each. The
    optimisation problem tells us where the flows can rest, but not whether a protocol is stable
    there.
settings: {method: tcp, duration: 40, tolerance: 1e-3}
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0}
links:
  - {id: L, from: A, to: B, capacity: 60 Mbps, delay: 50 ms, queue: {kind: red, ecn: true}, buffer: 100}
flows:
  - {id: first, from: A, to: B, tcp: reno}
  - {id: second, from: A, to: B, tcp: reno}
