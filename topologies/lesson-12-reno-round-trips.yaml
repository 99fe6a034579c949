name: Reno's round-trip bias
description: >-
  TCP Reno maximises a utility, although it was not designed to, and that utility favours flows
  with short round-trip times. The price is the probability that the link marks a packet to signal
  congestion.
lesson:
  watch: >-
    Both rates settle on the dashed lines, which are the optimum for Reno's utility. Now look at
    the windows on the Queues chart. A flow's window is the number of packets that it sends in one
    round trip.
  try: >-
    Set Protocol to fast and press Reset. How do the rates change?
  answer: >-
    Both flows see the same marking probability, so Reno gives them the same window. The rate is
    the window divided by the round-trip time, so near (40 ms) gets almost three times the rate of
    far (120 ms). It is not exactly three, because the queue adds a little delay to both. FAST's
    utility does not depend on the round-trip time, so each flow gets 12 Mbps.
settings: {method: tcp}
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0}
links:
  - {id: L, from: A, to: B, capacity: 24 Mbps, queue: rem, buffer: 200}
flows:
  - {id: near, from: A, to: B, tcp: reno, rtt: 40 ms}
  - {id: far, from: A, to: B, tcp: reno, rtt: 120 ms}
