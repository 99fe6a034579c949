name: Two paths
description: >-
  The flow pooled may use both ways from A to D, and the flow local has only the link lower. The
  two bottleneck links act as one link of 30 Mbps, so each flow gets 15 Mbps. To get that, pooled
  fills the link upper, and sends its other 5 Mbps over the link lower.
paths: 2
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1.5, y: 0.8}
  - {id: C, x: 1.5, y: -0.8}
  - {id: D, x: 3, y: 0}
links:
  - {id: toB, from: A, to: B, capacity: 40 Mbps, delay: 5 ms}
  - {id: toC, from: A, to: C, capacity: 40 Mbps, delay: 5 ms}
  - {id: upper, from: B, to: D, capacity: 10 Mbps, delay: 20 ms}
  - {id: lower, from: C, to: D, capacity: 20 Mbps, delay: 20 ms}
flows:
  - {id: pooled, from: A, to: D}
  - {id: local, from: C, to: D}
