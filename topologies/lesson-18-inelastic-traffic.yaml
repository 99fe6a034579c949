name: Inelastic traffic
description: >-
  A video call is almost useless below some rate, and then no price may share a link well. Such
  traffic is called inelastic. Each of these two calls has the S-shaped utility 1 / (1 + exp(5 −
  x)).
lesson:
  chapter: Duality, utilities, rules
  watch: >-
    At a low price the calls together ask for more than 13, and at a slightly higher price for
    nothing. No price makes them ask for the capacity of 9, so they switch on and off for ever.
  try: >-
    Select a flow and scroll to its utility curve in the Explanation. Then set the Capacity of L
    to 16.
  questions:
    - ask: At capacity 9, which rates give more total utility?
      choices: [4.5 and 4.5, 9 and 0]
      answer: 9 and 0
      hint: Work out U(4.5), U(9) and U(0).
    - ask: Which rate does each call get at capacity 16?
      answer: 8
      hint: There is now room for both calls.
  answer: >-
    Equal shares give a total utility of 0.755, and the rates 9 and 0 give 0.989. But equal flows
    answer a price equally, so a price cannot choose one of them. The dual function never falls
    below 1.14, and its distance from the best utility is called a duality gap. Such traffic needs
    admission control: the network must refuse one call. At capacity 16 there is no gap, and each
    call gets 8.
utility: 1 / (1 + exp(5 - x))
settings: {method: gradient, step: 0.004, start-price: 0.05, max-rounds: 80}
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0}
links:
  - {id: L, from: A, to: B, capacity: 9}
flows:
  - {id: first, from: A, to: B}
  - {id: second, from: A, to: B}
