name: FAST and a flow that starts late
description: >-
  FAST TCP uses queueing delay as its price, and a flow that starts late measures that delay
  wrongly. Each flow tries to keep 20 packets in the queue. It assumes that the queue was empty
  during its shortest round trip so far.
lesson:
  chapter: TCP as a solver
  chart: Rates
  watch: >-
    Alone, the first flow keeps 20 packets in the queue, which adds 20 ms of delay. The second
    flow starts at 10 s and never sees an empty queue. So the delay that it measures is 20 ms too
    low. The rates do not settle at the fair share (the grey line).
  try: Note the two final rates. Then set Protocol to reno. Press Reset, then Play.
  questions:
    - ask: With FAST, which flow gets the higher rate?
      choices: [first, second]
      answer: second
      hint: A flow that sees a lower price sends more.
    - ask: Which rate does second get with Reno, in packets per second?
      answer: 500
      hint: Reno does not measure the delay, and both flows have the same round trip.
  answer: >-
    With FAST, the second flow sees a price that is 20 ms too low. If the true queueing delay is q
    seconds, the rates add up to the capacity when 20 / q + 20 / (q − 0.02) = 1000. So the queue
    holds 52.4 packets, and the rates are 382 and 618 packets per second. Reno reacts to marked
    or lost packets and does not measure the delay, so its two flows get 500 each.
settings: {method: tcp}
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0}
links:
  - {id: L, from: A, to: B, capacity: 1000, delay: 25 ms, buffer: 500}
flows:
  - {id: first, from: A, to: B, tcp: fast, backlog: 20}
  - {id: second, from: A, to: B, tcp: fast, backlog: 20, start: 10}
