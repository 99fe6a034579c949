name: Last iterate against averages
description: >-
  Many convergence theorems are about the running average, which is the average of all past rates.
  It recovers slowly from a bad start. The last iterate means the rates of the latest round.
lesson:
  chapter: How prices converge
  watch: >-
    Choose View > Log time. The faint lines are the rates that the flows send, and they settle
    early. The bold lines are their running averages, which take much longer. Drag Speed to the
    right to reach the end sooner.
  try: >-
    Set Report to the sliding average, which uses only the later half of the rounds. Then set it
    to the last iterate. Compare the Error charts, which show the distance from the optimum.
  questions:
    - ask: Which report converges first?
      choices: [The running average, The sliding average, The last iterate]
      answer: The last iterate
      hint: Every average still contains some older rates.
    - ask: >-
        The running average overloads L1 by 0.03 at round 6,000, and this falls as 1 / t. At which
        round t is it 0.003?
      answer: 60000
      within: 2%
      hint: A tenth of the error needs ten times the rounds.
  answer: >-
    After t rounds, the running average overloads L1 by price / (step × t) = 181.5 / t. This is a
    straight line on log axes, and the load is still 0.03 over at round 6,000. The sliding average
    leaves out the early rounds, so it converges geometrically: its error shrinks by a constant
    factor per round. The last iterate converges even sooner.
settings: {method: gradient, step: 1/363, average: running, max-rounds: 6000}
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
