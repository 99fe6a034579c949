name: Inelastic traffic
description: >-
  A price cannot always share a link between video calls. A call is almost useless below some rate,
  and a much higher rate improves it only a little. Such traffic is called inelastic. Both of these
  calls have an S-shaped utility:

  U(x) = 1 / (1 + exp(5 − x))
lesson:
  chapter: Duality, utilities, rules
  chart: Loads
  watch: >-
    At a low price, the calls together send more than 13. At a slightly higher price, they send
    nothing. No price makes the load equal to the capacity of 9, so the calls switch on and off for
    ever.
  try: >-
    Select a flow and scroll to its utility curve in the Explanation. Then select L and set its
    Capacity to 16.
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
    choose the same rate at the same price, so a price cannot choose one of them. The dual function
    never falls below 1.14, and its distance from the best utility is called a duality gap. Such
    traffic needs admission control: the network must refuse one call. At capacity 16 there is no
    gap, and each call gets 8.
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
