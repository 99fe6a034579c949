name: Reno's round-trip bias
description: >-
  TCP Reno's rate depends on the round trip: the time until a packet is acknowledged. A flow's
  window is the number of packets that it sends in that time.
lesson:
  chapter: TCP as a solver
  watch: >-
    Press Play. The price is the probability that the link marks a packet to signal congestion.
    Reno behaves as if it maximised a utility, and the dashed lines show its optimum. The Queues
    tab shows the windows.
  try: >-
    Set Protocol to fast. FAST TCP uses the delay in the queue as its price. Press Reset, then
    Play.
  questions:
    - ask: >-
        Both flows get the same window. The round trip is 40 ms for near, and 120 ms for far.
        Which rate does near get?
      choices: [A third of far's rate, The same rate as far, Three times far's rate]
      answer: Three times far's rate
      hint: The rate is the window divided by the round trip.
      predict: true
    - ask: Which rate does far get with FAST, in Mbps?
      answer: 12
      hint: FAST's utility does not depend on the round trip.
  answer: >-
    Both flows see the same marking probability, so Reno gives them the same window. The rate is
    the window divided by the round trip, so near (40 ms) gets almost three times the rate of far
    (120 ms). It is not exactly three, because the queue adds a little delay to both. FAST's
    utility does not depend on the round trip, so each flow gets 12 Mbps.
settings: {method: tcp}
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0}
links:
  - {id: L, from: A, to: B, capacity: 24 Mbps, queue: rem, buffer: 200}
flows:
  - {id: near, from: A, to: B, tcp: reno, rtt: 40 ms}
  - {id: far, from: A, to: B, tcp: reno, rtt: 120 ms}
