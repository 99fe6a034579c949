name: Reno's round-trip bias
description: >-
  TCP Reno knows nothing of optimisation, yet it maximises a utility, and that utility favours
  short round trips. The price is the probability that a packet is marked.
lesson:
  watch: >-
    Both rates settle on the dashed optimum of Reno's implied utility. Now look at the windows on
    the Queues chart.
  try: >-
    Set Protocol to fast and press Reset.
  answer: >-
    Both flows see the same marking probability, so Reno gives them the same window. A rate is a
    window per round trip, so near gets almost three times the rate of far; the queue adds a
    little to both round trips. FAST's utility has no round trip in it, and each flow gets 12
    Mbps.
settings: {method: tcp}
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0}
links:
  - {id: L, from: A, to: B, capacity: 24 Mbps, queue: rem, buffer: 200}
flows:
  - {id: near, from: A, to: B, tcp: reno, rtt: 40 ms}
  - {id: far, from: A, to: B, tcp: reno, rtt: 120 ms}
