name: Stale prices
description: >-
  A step that is safe with fresh news is too large with old news. Here every message takes 3
  rounds, so a link sees the effect of a new price 6 rounds late.
lesson:
  watch: >-
    The link goes on raising its price after it is high enough, because the flows have not
    answered yet. Then it goes on lowering it, and the cycle never ends.
  try: >-
    Set Delay to 0 and press Reset. Put it back to 3 and try Step 0.002. Last, choose the method
    adaptive and set Loss to 0.3.
  answer: >-
    With no delay any step under 0.04 settles. A lag of n rounds cuts that limit by the factor
    sin(π / (4n + 2)), to 0.0048 for n = 6, so 0.006 cycles and 0.002 reaches the rates 2.5 and
    7.5. The method adaptive shrinks its own step to suit the delay, and gets there even when 30%
    of the messages are lost.
settings: {method: gradient, step: 0.006, delay: 3, max-rounds: 600}
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0}
links:
  - {id: L, from: A, to: B, capacity: 10}
flows:
  - {id: small, from: A, to: B, weight: 0.5}
  - {id: large, from: A, to: B, weight: 1.5}
