name: DCTCP keeps the queue short
description: >-
  DCTCP (Data Center TCP) fills a link with only a short queue. This link marks every packet that
  makes its queue longer than 10 packets. DCTCP measures the fraction f of its packets that are
  marked, and multiplies its window by 1 − f/2.
lesson:
  chapter: TCP packet by packet
  chart: Queues
  watch: >-
    The window falls only a little each time, and the queue stays near 10 packets or below. The
    window stays above the 50 packets that fill the path, so the link is always busy.
  try: >-
    When the run ends, note the rate and press Pin. Set Protocol to reno, which halves its window
    at a mark. Press Reset, then Play.
  questions:
    - ask: DCTCP has a window of 60 packets, and f is 0.1. What is its next window?
      answer: 57
      hint: Multiply the window by 1 − f/2.
    - ask: What does Reno do with the same marks?
      choices:
        - It also fills the link
        - It leaves the link partly idle
        - It builds a much longer queue
      answer: It leaves the link partly idle
      hint: Look at the load of L, and at how often the queue is empty.
  answer: >-
    With f = 0.1, DCTCP cuts a window of 60 by 5%, to 57. That is still more than the 50 packets
    that fill the path, so it gets the whole 12 Mbps with a mean queue below 10 packets. Reno cuts
    to 30, and often to 15 because the marks continue for a while. It loses more than a tenth of
    the capacity. The fraction of marks tells a sender how high the price is. A single mark only
    says that the price is above 0.
settings: {method: tcp, packets: true, protocol: dctcp, duration: 16}
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0}
links:
  - {id: L, from: A, to: B, capacity: 12 Mbps, queue: {kind: step, threshold: 10}, buffer: 100}
flows:
  - {id: backup, from: A, to: B, rtt: 50 ms}
