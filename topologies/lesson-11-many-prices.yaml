name: Prices that are not unique
description: >-
  The optimal rates are unique, but many different prices can give those rates. Two links in a row
  carry the same flows, and from round 100 they have the same capacity.
lesson:
  chapter: Delay and change
  watch: >-
    L1 starts with less capacity, so only L1 keeps a price above 0. When L2 shrinks to the same
    capacity, the prices are still optimal, so the run ends. Two identical links now have
    different prices.
  try: >-
    When the run has ended, set the Capacity of L1 to 10. Wait until the prices settle, and set it
    back to 8. The network is now the same as before.
  questions:
    - ask: Are the prices the same as before?
      choices: ["Yes", "No"]
      answer: "No"
      hint: Compare the prices on the map with 1 and 0.
    - ask: If L1 had the price 0.3, which price of L2 would be optimal?
      answer: 0.7
      hint: The flows see only the sum of the two prices.
  answer: >-
    The prices were 1 and 0, and now they are 0 and 1. The flows see only the sum, so any two
    prices that add up to 1 are optimal. Which pair the run reaches depends on what happened
    earlier. The optimal rates are 2 and 6 all the time. The dashed lines show only one of the
    optimal pairs.
settings: {method: gradient, step: 0.03}
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0}
  - {id: C, x: 2, y: 0}
links:
  - {id: L1, from: A, to: B, capacity: 8}
  - {id: L2, from: B, to: C, capacity: 10}
flows:
  - {id: small, from: A, to: C, weight: 2}
  - {id: large, from: A, to: C, weight: 6}
events:
  - {at: 100, link: L2, capacity: 8}
