name: Reno and RED lose stability
description: >-
  An optimum can exist and never be reached. Reno reacts harder the larger its window, so a faster
  link can turn a steady loop into a cycle.
lesson:
  watch: >-
    At 60 Mbps the windows climb until the link is full, and then the queue and the price go round
    in a cycle. RED marks by an averaged queue, and the sources hear of it a round trip later
    still, so each correction comes too late. The two rates, which coincide, hardly show it; look
    at the Queues chart.
  try: >-
    Set the capacity to 10 and press Reset. Then put it back to 60, set Queue to rem, and press
    Reset again.
  answer: >-
    At 10 Mbps the same queue is steady, and each flow gets 5 Mbps. A mark takes half a window, so
    larger windows raise the gain of the loop while its delay stays the same. REM as modelled here
    scales its gain to the link, and settles at 30 Mbps each. The duality says where the
    equilibrium is, not that a protocol will stay there.
settings: {method: tcp, duration: 40, tolerance: 1e-3}
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0}
links:
  - {id: L, from: A, to: B, capacity: 60 Mbps, delay: 50 ms, queue: red, buffer: 100}
flows:
  - {id: first, from: A, to: B, tcp: reno}
  - {id: second, from: A, to: B, tcp: reno}
