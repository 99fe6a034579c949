format: 1
name: Every key
description: A scenario in format 1.
alpha: 2
duplex: true
packet: 9000 B
settings: {tolerance: 1e-5}
lesson: {watch: The prices., try: A larger step., answer: It oscillates.}
nodes:
  - {id: A, label: Ålesund, x: 6.25, y: 62.5}
links:
  - {id: L1, from: A, to: B, capacity: 100 Mbps, delay: 5 ms, queue: red, buffer: 200}
  - {id: L2, from: B, to: C, capacity: 1 Gbps, delay: 2 ms, duplex: false, cost: 2}
  - {id: air, from: D, to: C, capacity: 54M, delay: 1 ms, shared: true}
flows:
  - {id: web, from: A, to: D, weight: 2, tcp: vegas, backlog: 30, rtt: 80 ms}
  - {id: backup, path: [L1, L2], max: 20 Mbps, alpha: 1, tcp: reno}
  - {id: voice, via: [B, A], min: 64 kbps, start: 2, stop: 6}
events:
  - {at: 4, link: L1, capacity: 50 Mbps}
