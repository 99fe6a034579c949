format: 1
name: Every key
description: A scenario in format 1.
alpha: 2
packet: 9000 B
settings: {tolerance: 1e-5}
lesson:
  watch: The prices.
  try: A larger step.
  answer: It oscillates.
nodes:
  - {id: A, label: Ålesund, x: 6.25, y: 62.5}
  - {id: B}
  - {id: C}
  - {id: D}
links: tables-links.csv
flows: tables-flows.csv
events:
  - {at: 4, link: L1, capacity: 50 Mbps}
