links: [{id: L, capacity: 5}]
flows: [{id: f, path: [L], min: 6}]
