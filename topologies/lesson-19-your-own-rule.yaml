name: Write your own rule
description: >-
  You can replace the link's price rule with a formula of your own. The field Rule, below the
  charts, gives the next price from price, load and capacity.
lesson:
  chapter: Duality, utilities, rules
  watch: >-
    The first rule comes from lesson 1. It needs more than 50 rounds, and its step size of 0.01 works
    well only for capacities near 12.
  try: >-
    Type this as the Rule, and press Enter:

    price * load / capacity

    Set α to 0.5, so that a flow sends (weight / price)². Press Reset, then Play. Finally, try this
    rule, and then other powers in place of 0.8:

    price * (load / capacity)^0.8
  questions:
    - ask: At α = 1, how many rounds does price * load / capacity need?
      answer: 1
      hint: The load is 6 / price. Put that into the rule.
    - ask: At α = 0.5, which power reaches the optimum in one round?
      answer: 0.5
      hint: The load is 14 / price². The old price must cancel.
  answer: >-
    At α = 1 the load is 6 / price, so the rule gives 6 / 12 = 0.5 from any price. At α = 0.5 the
    load is 14 / price². The same rule then jumps between the prices 1 and 1.167 for ever. With
    the power 0.5 the old price cancels again, and one round gives the optimal price 1.08. The
    best rule depends on how strongly the flows react to the price.
settings: {method: custom, rule: "max(0, price + 0.01 * (load - capacity))", start-price: 1, max-rounds: 100}
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0}
links:
  - {id: L, from: A, to: B, capacity: 12}
flows:
  - {id: small, from: A, to: B}
  - {id: medium, from: A, to: B, weight: 2}
  - {id: large, from: A, to: B, weight: 3}
