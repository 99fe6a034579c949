name: DCTCP keeps the queue short
description: >-
  DCTCP fills a link with only a short queue. This link marks every packet that makes its queue
  longer than 10 packets. DCTCP measures the fraction f of its packets that are marked, and cuts
  its window by the part f / 2.
lesson:
  chapter: TCP packet by packet
  chart: Queues
  watch: >-
    The window makes only small teeth, and the queue stays near 10 packets. The path holds 50
    packets, so the link is always busy.
  try: >-
    When the run ends, note the rate and press Pin. Set Protocol to reno, which halves its window
    at a mark. Press Reset, then Play.
  questions:
    - ask: DCTCP has a window of 60 packets, and f is 0.1. What is its window after a cut?
      answer: 57
      hint: It takes away f / 2 of the window.
    - ask: What does Reno do with the same marks?
      choices:
        - It also fills the link
        - It leaves the link partly idle
        - It builds a much longer queue
      answer: It leaves the link partly idle
      hint: Look how long the queue is empty.
  answer: >-
    With f = 0.1, DCTCP cuts a window of 60 by 5%, to 57. That is still more than the 50 packets
    that fill the path, so it gets the whole 12 Mbps with a mean queue below 10 packets. Reno cuts
    to 30 or less, and loses more than a tenth of the capacity. The fraction of marks tells a
    sender how high the price is, and not only that there is one.
settings: {method: tcp, packets: true, duration: 30}
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0}
links:
  - {id: L, from: A, to: B, capacity: 12 Mbps, queue: {kind: step, threshold: 10}, buffer: 100}
flows:
  - {id: backup, from: A, to: B, tcp: dctcp, rtt: 50 ms}
