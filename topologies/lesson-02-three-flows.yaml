name: Three flows, three links
description: >-
  Each flow pays the sum of the link prices on its path, and only full links have a price above 0.
  This sum is called the path price. The weights are 1, 2 and 3, as in the example of Yu and
  Neely.
lesson:
  watch: >-
    The price of L2 falls to 0, because L2 has spare capacity. Select x2, which crosses all three
    links, to see its path price and why it gets less than x3.
  try: >-
    Raise the capacity of L2 from 8 to 9. Then raise the capacity of L1 from 10 to 11. Which
    change increases the total utility?
  answer: >-
    The prices of L1, L2 and L3 are 0.5, 0 and 0.125, and the rates are 2, 3.2 and 4.8. More
    capacity on L2 changes nothing. One more unit on L1 raises x1 from 2 to 3 and adds log
    1.5 = 0.405 to the utility. That is a little less than the price, because a price is the gain
    per unit for a very small increase in capacity.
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
