name: The sawtooth and the buffer
description: >-
  Reno needs a buffer to keep a link busy. A buffer is the memory in which packets wait for the
  link. Reno adds one packet to its window in each round trip, and halves the window when the
  buffer overflows. The link sends 1,000 packets per second, and the round trip is 50 ms. So 50
  packets fill the path. This number is called the bandwidth-delay product.
lesson:
  chapter: TCP packet by packet
  chart: Queues
  watch: >-
    After a fast start, the window rises slowly and falls sharply, again and again. This shape is
    called a sawtooth. The buffer holds 50 packets, and the queue is almost never empty.
  try: >-
    Select L, press Properties, and set Buffer to 10. Press Reset, then Play. Look at the queue,
    and at the load of L when the run ends.
  questions:
    - ask: With the buffer of 50, about how large is the window when a packet is lost?
      answer: 100
      within: 5%
      hint: The packets of a window are either on the path or in the buffer.
    - ask: With the buffer of 10, what is the mean rate in Mbps?
      answer: 10.5
      within: 4%
      hint: Wait until the run ends, and read the Load of L in the table.
  answer: >-
    A packet is lost when the window passes 50 + buffer. With the buffer of 50, the window falls
    from 100 to 50, which still fills the path, so the rate stays at 12 Mbps. With the buffer of
    10, it falls from 60 to 30. The link is then partly idle for 20 round trips, and the mean rate
    is about 10.5 Mbps. One Reno flow needs a buffer of one bandwidth-delay product.
settings: {method: tcp, packets: true, protocol: reno, duration: 30}
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0}
links:
  - {id: L, from: A, to: B, capacity: 12 Mbps, queue: droptail, buffer: 50}
flows:
  - {id: download, from: A, to: B, rtt: 50 ms}
