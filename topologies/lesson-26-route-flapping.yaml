name: Route flapping
description: >-
  If a flow always takes its cheapest path, its traffic never settles. Under the gradient method,
  this flow sends everything over the cheaper of two links. The link narrow has the capacity 4, and
  wide has 12.
lesson:
  chapter: Routes and queues
  chart: Rates
  watch: >-
    The link in use is overloaded, so its price rises, while the price of the other falls. Then all
    the traffic moves to the other link. This is called flapping.
  try: >-
    Set Report to the sliding average, which is the mean over the later half of the rounds. Then
    set Report to the last iterate again, and Method to adaptive. When that has converged, select
    narrow and set its Capacity to 8.
  questions:
    - ask: At first, in which fraction of the rounds does the flow use narrow?
      answer: 0.25
      within: 10%
      hint: It sends about 16 in each round, and the mean load of narrow must be 4.
    - ask: Why does adaptive not flap?
      choices:
        - It uses only the link wide
        - It moves only a little traffic in a round
        - It ignores the prices
      answer: It moves only a little traffic in a round
      hint: Look at the rates of the two paths after you change the capacity.
  answer: >-
    The flow sends about 16 in every round, and uses narrow in one round of four. So the mean loads
    are near 4 and 12, but in every single round one link is overloaded and the other is idle. A
    smaller step size does not help, since any difference in price moves all the traffic. The
    method adaptive moves less traffic when the prices differ less, so it settles with both links
    full.
paths: 2
settings: {method: gradient, step: 0.0002, start-price: 0.06, max-rounds: 60}
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 0}
links:
  - {id: narrow, from: A, to: B, capacity: 4}
  - {id: wide, from: A, to: B, capacity: 12}
flows:
  - {id: transfer, from: A, to: B}
