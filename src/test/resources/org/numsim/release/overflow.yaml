links: [{id: L, capacity: 100, queue: droptail, buffer: 5}]
flows: [{id: f, path: [L], tcp: reno, rtt: 10 ms}]
