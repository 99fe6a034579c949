name: Utilities other than log x
description: >-
  With other utilities, a flow may send nothing at all. The slope U′(x) is what one more unit of
  rate is worth to a flow. The flow raises its rate until this slope has fallen to the price. Here
  the flow mail has U = log(1 + x), web has 6 log(1 + x), and video has 8x − x².
lesson:
  chapter: Duality, utilities, rules
  watch: >-
    The price rises from 0.5. When it passes 1, mail stops sending, because even its first unit is
    worth only U′(0) = 1.
  try: Select L. Set its Capacity to 7, and then to 12. Watch the rate of mail.
  questions:
    - ask: At which capacity does mail start to send?
      answer: 8.5
      hint: Find the rates at which U′(x) = 1 for web and for video, and add them.
    - ask: Which rate would video choose at price 0?
      answer: 4
      hint: Its utility has a highest point, where U′(x) = 8 − 2x is 0.
  answer: >-
    At capacity 5 the price is 2, and mail, web and video get 0, 2 and 3. At price 1, web sends 5
    and video sends 3.5, so mail starts above the capacity 8.5. The flow video never sends more
    than 4, since its utility falls after that. With log x, the first unit is worth more than any
    price, so every flow always sends something.
settings: {method: gradient, step: 0.04, start-price: 0.5}
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0}
links:
  - {id: L, from: A, to: B, capacity: 5}
flows:
  - {id: mail, from: A, to: B, utility: log(1 + x)}
  - {id: web, from: A, to: B, utility: log(1 + x), weight: 6}
  - {id: video, from: A, to: B, utility: 8*x - x^2}
