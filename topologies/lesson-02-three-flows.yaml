name: Three flows, three links
description: >-
  Each flow pays the sum of the link prices on its path. This sum is its path price, and its best
  rate is weight / path price. The flows x1, x2 and x3 have the weights 1, 2 and 3. The example is
  from a paper by Yu and Neely.
lesson:
  chapter: Prices and fairness
  watch: >-
    Press Play. In each round, every link adds 0.05 × (load − capacity) to its price, but no price
    goes below 0. The price of L2 falls to 0, because L2 is not full.
  try: >-
    Note the final utility, at the bottom right. Click L2 and set its Capacity to 9. Then give L1
    the capacity 11. Note where the utility settles each time.
  questions:
    - ask: >-
        The prices of L1, L2 and L3 will settle at 0.5, 0 and 0.125. Which rates will the flows
        choose?
      answer: rates
      hint: Find each flow on the map, and add the prices of the links that it crosses.
    - ask: On which link does more capacity raise the total utility?
      choices: [Only on L2, Only on L1, On both links]
      answer: Only on L1
      hint: A link that is not full does not limit any flow.
    - ask: By how much does the total utility rise when L1 gets the capacity 11?
      answer: 0.405
      within: 2%
      hint: Only x1 changes its rate. Its utility is the natural logarithm of its rate.
  answer: >-
    The prices of L1, L2 and L3 are 0.5, 0 and 0.125, and the rates are 2, 3.2 and 4.8. More
    capacity on L2 changes nothing. One more unit on L1 raises x1 from 2 to 3, and adds log 1.5 =
    0.405 to the utility. That is a little less than the price, because a price is the gain per
    unit for a very small increase in capacity.
settings: {method: gradient, step: 0.05, start-price: 1}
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
