name: Virtual queues and V
description: >-
  A link's price behaves like the length of a queue. In the drift-plus-penalty method, each link
  adds load − capacity to a counter Q, called its virtual queue. Its price is Q / V. Here the
  constant V is 50.
lesson:
  chapter: How prices converge
  chart: Queues
  watch: >-
    The charts call the length of a queue its backlog. All three queues jump up at the start. The
    queues of L1 and L3 settle at the lengths that give the optimal prices. The queue of L2 falls
    to 0.
  try: >-
    When the run has converged, press Pin to keep it on the charts. Set V to 200. Press Reset,
    then Play. Compare the queues and the number of rounds.
  questions:
    - ask: Where does the queue of L1 settle at V = 200?
      answer: 100
      hint: The optimal price of L1 is 0.5, whatever V is.
    - ask: What else does the larger V change?
      choices: [The final rates are higher, The run needs more rounds, The run needs fewer rounds]
      answer: The run needs more rounds
      hint: Compare the rates in the table, and the round at which each run ends.
  answer: >-
    The queues settle at V times the prices: 25, 0 and 6.25 at V = 50, and 100, 0 and 25 at V =
    200. Both runs end at the rates 2, 3.2 and 4.8, but the second needs about four times as many
    rounds. The method is the same as the gradient method with step 1 / V.
settings: {method: drift-plus-penalty, v: 50}
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0.6}
  - {id: C, x: 2.2, y: 0.6}
  - {id: D, x: 3.2, y: 0}
links:
  - {id: L1, from: B, to: C, capacity: 10}
  - {id: L2, from: A, to: B, capacity: 8}
  - {id: L3, from: C, to: D, capacity: 8}
flows:
  - {id: x1, from: A, to: C, weight: 1}
  - {id: x2, from: A, to: D, weight: 2}
  - {id: x3, from: B, to: D, weight: 3}
