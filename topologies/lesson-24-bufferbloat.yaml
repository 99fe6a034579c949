name: Bufferbloat and CoDel
description: >-
  A buffer that is too large adds delay, but does not raise the rates. This is called bufferbloat.
  A droptail queue drops a packet only when the buffer is full. A CoDel (controlled delay) queue
  starts to drop packets when their wait has stayed above 5 ms for 100 ms.
lesson:
  chapter: TCP packet by packet
  chart: Queues
  watch: >-
    The two Reno flows keep about 100 to 200 packets in the buffer, which holds 200. Their round
    trip is 20 ms with an empty queue, but now it is over ten times as long.
  try: >-
    When the run ends, set Queue to codel. The run then continues. Compare the round trips and the
    load of L before and after the change.
  questions:
    - ask: The link sends 500 packets per second. How many ms does a packet wait in the full buffer?
      answer: 400
      within: 2%
      hint: Divide the length of the queue by the speed of the link.
    - ask: What does CoDel change?
      choices:
        - The delay and the load both halve
        - "The delay falls, and the link stays full"
        - "The delay stays, and the load rises"
      answer: "The delay falls, and the link stays full"
      hint: The Loads tab shows whether the link is full.
  answer: >-
    A full buffer adds 200 / 500 s = 400 ms. Reno slows down only at a loss, so with droptail the
    price is above 0 only when the buffer is full. CoDel sets a price while the queue is still
    short. The mean round trip falls from over 300 ms to under 40 ms, and the link still carries 6
    Mbps.
settings: {method: tcp, packets: true, protocol: reno, queue: droptail, duration: 40}
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0}
links:
  - {id: L, from: A, to: B, capacity: 6 Mbps, buffer: 200}
flows:
  - {id: first, from: A, to: B, rtt: 20 ms}
  - {id: second, from: A, to: B, rtt: 20 ms}
