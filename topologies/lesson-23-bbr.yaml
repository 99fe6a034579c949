name: BBR has no utility
description: >-
  The protocol BBR does not react to a price, so no optimum predicts its rate. It measures the rate
  at which its packets arrive, and sends at about that rate. Version 1, shown here, does not lower
  this rate when packets are lost.
lesson:
  chapter: TCP packet by packet
  chart: Rates
  watch: >-
    The buffer holds only 10 packets, so many are lost. Reno slows down at each loss, and BBR takes
    almost the whole link. There are no dashed lines, because there is no optimum to draw.
  try: >-
    Select L, press Properties, and set Buffer to 400. Press Reset, then Play. When the run ends,
    open the table Flows and compare the rates.
  questions:
    - ask: Which flow gets more with the buffer of 400?
      choices: [bbr, reno]
      answer: reno
      hint: Wait until the run ends, and read the table of flows.
    - ask: Why is there no optimum to draw?
      choices:
        - The link is not full
        - BBR's rate does not follow from the price
        - The round trips are equal
      answer: BBR's rate does not follow from the price
      hint: A utility says which rate a flow chooses at each price.
  answer: >-
    With the small buffer, BBR gets more than 90% of the link. (A rate includes lost packets, so
    the sum of the rates can be above 12.) With the large one, losses are rare and Reno fills the
    queue. BBR limits its window to 2 × its rate × its shortest round trip, but Reno's window keeps
    growing. So Reno gets more than half. A protocol has a utility only if its rate is a function
    of the price. BBR's share depends on the buffer and on the other flows instead.
settings: {method: tcp, packets: true, duration: 40}
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0}
links:
  - {id: L, from: A, to: B, capacity: 12 Mbps, queue: droptail, buffer: 10}
flows:
  - {id: bbr, from: A, to: B, tcp: bbr, rtt: 40 ms}
  - {id: reno, from: A, to: B, tcp: reno, rtt: 40 ms}
