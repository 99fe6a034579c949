settings: {max-rounds: 20, duration: 1}
links: [{id: L, from: A, to: B, capacity: 10 Mbps, delay: 10 ms}]
flows: [{id: f, from: A, to: B}]
