name: FAST and its latecomer
description: >-
  FAST TCP uses queueing delay as its price, and a flow that starts late measures that delay
  wrongly. A flow takes its shortest round-trip time so far as the time with an empty queue, and
  counts the rest as queueing delay. It tries to keep 20 packets in the queue.
lesson:
  watch: >-
    Alone, the first flow fills the link and keeps 20 packets in the queue, which adds 20 ms of
    delay. The second flow starts at 10 s and never sees the queue empty. So it wrongly counts
    those 20 ms as part of the path's fixed delay.
  try: >-
    Set Protocol to reno and press Reset. Does the second flow still get the higher rate?
  answer: >-
    With FAST, the second flow sees a price that is 20 ms too low. If the true queueing delay is q
    seconds, the rates add up to the capacity when 20 / q + 20 / (q − 0.02) = 1000. So the queue
    holds 52.4 packets, and the rates are 382 and 618 packets per second. Reno reacts to marked
    packets and does not estimate the delay, so its two flows get 500 each.
settings: {method: tcp}
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0}
links:
  - {id: L, from: A, to: B, capacity: 1000, delay: 25 ms, buffer: 500}
flows:
  - {id: first, from: A, to: B, tcp: fast, backlog: 20}
  - {id: second, from: A, to: B, tcp: fast, backlog: 20, start: 10}
