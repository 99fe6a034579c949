format: 1
name: settings
settings: {method: gradient, alpha: 2, tolerance: 1e-4, threads: 1, protocol: reno, queue: red, average: sliding, rounds: 5, max-rounds: 9, bounds: true, seed: 7, step: 1/363, delay: 1, loss: 0.1, update-probability: 0.5, noise: 0.01, v: 100, accuracy: 0.01, penalty: 5, cubic: paper, order: exponential, stiffness: 20, duration: 2 s, integration-step: 5 ms}
links:
  - {id: L, capacity: 1}
flows:
  - {id: f, path: [L]}
