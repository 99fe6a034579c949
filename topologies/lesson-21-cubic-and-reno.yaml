name: CUBIC against Reno
description: >-
  The protocol CUBIC gets more than Reno when windows are large. After a loss, Reno keeps half of
  its window, and adds one packet in each round trip. CUBIC keeps 70%, and returns to its earlier
  window along a cubic curve.
lesson:
  chapter: TCP packet by packet
  chart: Queues
  watch: >-
    Both flows have the same round trip and share one buffer. The window of reno grows slowly, in
    straight lines. The window of cubic grows in curves, and stays much larger.
  try: >-
    When the run ends, note the Rate column of the table. Then select L and set Capacity to 3.
    Press Properties, and set Buffer to 15. Press Reset, then Play. Open the table Flows to compare
    the rates.
  questions:
    - ask: How does CUBIC compare with Reno at 48 Mbps?
      choices:
        - It gets about the same
        - It gets about twice as much
        - It gets over three times as much
      answer: It gets over three times as much
      hint: Read the Rate column when the run ends. The Prediction is only an estimate.
    - ask: What happens on the slow link?
      choices: [The shares are more equal, The shares are less equal, Reno gets most of the link]
      answer: The shares are more equal
      hint: Compare the ratio of the two rates.
  answer: >-
    At 48 Mbps the windows have hundreds of packets, so Reno needs many seconds to recover from a
    loss. CUBIC gets over three times its rate. At 3 Mbps the windows have about 20 packets. There
    the cubic curve would be slower than Reno, so CUBIC copies Reno's growth, and gets less than
    1.5 times its rate. This range of small windows is called the Reno-friendly region.
settings: {method: tcp, packets: true, duration: 60}
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0}
links:
  - {id: L, from: A, to: B, capacity: 48 Mbps, queue: droptail, buffer: 200}
flows:
  - {id: cubic, from: A, to: B, tcp: cubic, rtt: 100 ms}
  - {id: reno, from: A, to: B, tcp: reno, rtt: 100 ms}
