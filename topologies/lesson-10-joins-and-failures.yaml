name: Joins and failures
description: >-
  When the network changes, the flows learn their new rates from the prices alone. The flows
  first, second and local have the weights 1, 2 and 3.
lesson:
  chapter: Delay and change
  chart: Rates
  watch: >-
    The flow second joins at round 30. The link named direct fails at round 60, so first and
    second take the path through B. At round 100 it returns, with the capacity 12. Each time, the
    optimal rates (the dashed lines) jump, and the rates follow. While a price is still too low,
    the flows send too much.
  try: >-
    When the run has converged, select the link direct and press Fail. When it has converged
    again, select the flow local and press Remove.
  questions:
    - ask: Which rate does local get after direct has failed?
      answer: 3
      hint: All three flows then share the link from B to C, in proportion to their weights.
    - ask: Which rate does second get after you remove local?
      answer: 4
      hint: Two flows remain on a link of capacity 6.
  answer: >-
    The flows first, second and local get 12, 0 and 6 at the start, and 4, 8 and 6 after the join.
    During a failure of direct they get 1, 2 and 3. So local loses rate, although the failed link
    is not on its path. When local is removed, the price of the link from B to C halves, and the
    other two flows get 2 and 4.
nodes:
  - {id: A, x: 0, y: 0}
  - {id: B, x: 1, y: 1}
  - {id: C, x: 2, y: 0}
links:
  - {id: direct, from: A, to: C, capacity: 12}
  - {id: up, from: A, to: B, capacity: 8}
  - {id: down, from: B, to: C, capacity: 6}
flows:
  - {id: first, from: A, to: C}
  - {id: second, from: A, to: C, weight: 2, start: 30}
  - {id: local, from: B, to: C, weight: 3}
events:
  - {at: 60, link: direct, capacity: 0}
  - {at: 100, link: direct, capacity: 12}
