name: A fading link
description: >-
  A long queue lets flows send at a steady rate over a link whose capacity changes. A radio link
  fades when its signal becomes weak for a while. Every 2 rounds, this link gets the capacity 10 or
  2, with equal probability. Its price is its queue divided by V, as in lesson 6.
lesson:
  chapter: Routes and queues
  chart: Rates
  watch: >-
    Press Play. V is only 30, so the queue and the price change quickly, and the rates change a
    lot. The Loads tab shows the capacity.
  try: >-
    Note the range of the queue on the Queues tab. Set V to 600. Press Reset, then Play. Look at
    the Rates and Queues tabs again.
  questions:
    - ask: >-
        The weights of small and large are 1 and 2. Which steady rates are optimal for the mean
        capacity?
      answer: rates
      hint: The mean capacity is (10 + 2) / 2.
    - ask: At V = 600, what is the typical length of the queue?
      answer: 300
      within: 20%
      hint: The queue is V times the price, and the optimal price is 3 / 6.
  answer: >-
    The mean capacity is 6, so the optimal rates are 2 and 4, at the price 0.5. At V = 600 the
    queue moves around 600 × 0.5 = 300. It grows while the capacity is 2 and shrinks while it is
    10, but that changes the price only a little, so the rates stay near 2 and 4. Steady rates have
    a higher mean utility than rates that change. The cost is a longer wait in the queue.
settings: {method: drift-plus-penalty, v: 30, max-rounds: 300}
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0}
links:
  - {id: L, from: A, to: B, capacity: {values: [10, 2], hold: 2}}
flows:
  - {id: small, from: A, to: B}
  - {id: large, from: A, to: B, weight: 2}
