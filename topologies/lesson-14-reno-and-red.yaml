name: Reno and RED lose stability
description: >-
  A protocol can oscillate around its optimum and never reach it. Reno reacts more strongly when
  its window is larger, so a faster link can make it unstable.
lesson:
  watch: >-
    At 60 Mbps the windows grow until the link is full, and then the queue and the price
    oscillate. RED (random early detection) marks packets according to the average queue length,
    and the senders see the marks one round trip later. So each correction comes too late. The two
    rates are equal and hardly show this; look at the Queues chart.
  try: >-
    Set the capacity to 10 and press Reset. Then set it back to 60, set Queue to rem (random
    exponential marking), and press Reset again.
  answer: >-
    At 10 Mbps the same queue is stable, and each flow gets 5 Mbps. A mark halves the window, so
    larger windows give larger corrections (a higher loop gain) with the same delay. In this model
    REM scales its gain to the link's capacity, and the flows settle at 30 Mbps each. The
    optimisation problem tells us where the equilibrium is, but not whether a protocol is stable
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
