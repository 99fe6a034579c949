name: Dumbbell
description: >-
  Three senders share one bottleneck link on the way to their receivers. The flow backup is
  limited to 10 Mbps by its own access link. The flow video has twice the weight of web, so video
  gets 60 of the other 90 Mbps and web gets 30.
nodes:
  - {id: S1, x: 0, y: 1}
  - {id: S2, x: 0, y: 0}
  - {id: S3, x: 0, y: -1}
  - {id: A, x: 1.3, y: 0}
  - {id: B, x: 3.1, y: 0}
  - {id: R1, x: 4.4, y: 1}
  - {id: R2, x: 4.4, y: 0}
  - {id: R3, x: 4.4, y: -1}
links:
  - {id: core, from: A, to: B, capacity: 100 Mbps, delay: 20 ms}
  - {id: in1, from: S1, to: A, capacity: 200 Mbps, delay: 2 ms}
  - {id: in2, from: S2, to: A, capacity: 200 Mbps, delay: 10 ms}
  - {id: in3, from: S3, to: A, capacity: 10 Mbps, delay: 5 ms}
  - {id: out1, from: B, to: R1, capacity: 200 Mbps, delay: 2 ms}
  - {id: out2, from: B, to: R2, capacity: 200 Mbps, delay: 10 ms}
  - {id: out3, from: B, to: R3, capacity: 200 Mbps, delay: 5 ms}
flows:
  - {id: video, from: S1, to: R1, weight: 2}
  - {id: web, from: S2, to: R2}
  - {id: backup, from: S3, to: R3}
