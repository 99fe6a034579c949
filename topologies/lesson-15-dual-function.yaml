name: The dual function
description: >-
  Every price gives an upper bound on the total utility. Two flows with the utility log x share a
  link of capacity 4. At price λ, each chooses the rate x = 1 / λ, which maximises log x − λx. Add
  up this maximum for both flows, and add λ × capacity. The result is the dual function D(λ).
lesson:
  chapter: Duality, utilities, rules
  chart: Price path
  watch: >-
    The curve is D(λ). The price starts at 2 and moves down the curve, because the slope of D is
    capacity − load.
  try: Open the Error tab. Its Duality chart compares D with the utility of rates that fit the link.
  questions:
    - ask: What is D(1)?
      answer: 2
      hint: At price 1, each flow sends 1, and log 1 = 0.
    - ask: What is the lowest value of D?
      answer: 1.386
      hint: Find the price at which the load is 4. Use the natural logarithm.
    - ask: Can rates that fit the link have a total utility above D(λ)?
      choices: [Never, Only at a low price, Only at a high price]
      answer: Never
      hint: Do the two lines of the Duality chart cross?
  answer: >-
    Here D(λ) = 4λ − 2 log λ − 2, so D(1) = 2. Take any rates that fit the link. Their cost, λ times
    their sum, is at most λ × capacity. Their utility minus this cost is at most the sum of the two
    flows' maxima.
    So their utility is never above D(λ). This is called weak duality. The lowest value is D(0.5) =
    2 log 2 = 1.386, and the rates 2 and 2 have exactly that utility. This proves that they are
    optimal.
settings: {method: gradient, step: 0.05, start-price: 2}
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0}
links:
  - {id: L, from: A, to: B, capacity: 4}
flows:
  - {id: first, from: A, to: B}
  - {id: second, from: A, to: B}
