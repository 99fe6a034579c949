name: FAST and its latecomer
description: >-
  FAST reads queueing delay as its price, and a flow that arrives late misreads it. Each flow aims
  to keep 20 packets in the queue.
lesson:
  watch: >-
    Alone, the first flow fills the link and queues 20 packets, a delay of 20 ms. The second
    starts at 10 s, has never seen the queue empty, and takes those 20 ms for distance.
  try: >-
    Set Protocol to reno and press Reset. Does the latecomer still win?
  answer: >-
    The second flow sees a price 20 ms too low. With a true delay of q seconds, 20 / q + 20 / (q −
    0.02) = 1000, so 52.4 packets queue and the rates are 382 and 618 packets a second. Reno's
    price is marks, which need no baseline: its two flows get 500 each.
settings: {method: tcp}
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0}
links:
  - {id: L, from: A, to: B, capacity: 1000, delay: 25 ms, buffer: 500}
flows:
  - {id: first, from: A, to: B, tcp: fast, backlog: 20}
  - {id: second, from: A, to: B, tcp: fast, backlog: 20, start: 10}
