name: Prices that arrive late
description: >-
  A step that is safe without delay can be too large when prices arrive late. Here every message
  takes 3 rounds, so a link sees the effect of a new price 6 rounds late.
lesson:
  chapter: Delay and change
  watch: >-
    The link keeps raising its price after the price is high enough, because it has not yet seen
    the flows react. Then it lowers the price too far for the same reason, and this cycle never
    ends.
  try: >-
    Set Delay to 0. Press Reset, then Play. Set Delay back to 3 and Step size to 0.002, and run it
    again in the same way. Finally, set Loss to 0.3, so that 30% of the messages are lost, and set
    Method to adaptive.
  questions:
    - ask: With a delay of 3, which step converges?
      choices: [Only 0.006, Only 0.002, Both steps]
      answer: Only 0.002
      hint: Run it from the start after each change, and read the status at the bottom left.
    - ask: Which rate does large reach under adaptive, with 30% of the messages lost?
      answer: 7.5
      hint: Late and lost messages do not move the optimum.
  answer: >-
    With no delay, any step under 0.04 converges. Feedback that is n rounds late multiplies that
    limit by sin(π / (4n + 2)), which lowers it to 0.0048 for n = 6. So the step 0.006 oscillates,
    and 0.002 reaches the rates 2.5 and 7.5. The method adaptive reduces its own step to suit the
    delay, and converges even when 30% of the messages are lost.
settings: {method: gradient, step: 0.006, start-price: 0.4, delay: 3, max-rounds: 1000}
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0}
links:
  - {id: L, from: A, to: B, capacity: 10}
flows:
  - {id: small, from: A, to: B, weight: 0.5}
  - {id: large, from: A, to: B, weight: 1.5}
