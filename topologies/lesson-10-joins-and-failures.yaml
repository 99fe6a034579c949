name: Joins and failures
description: >-
  When the network changes, the flows learn their new rates from the prices alone.
lesson:
  watch: >-
    A second flow joins at round 30. The link named direct fails at round 60, so both flows take
    the path through B. The link returns at round 100. Each time, the optimal rates (the dashed
    lines) jump, and the rates follow them.
  try: >-
    When the run has converged, select the link named down and press Fail. Which flows lose rate?
  answer: >-
    The flows first, second and local get 12, 0 and 6 at the start, and 4, 8 and 6 after the join.
    During the failure they get 1, 2 and 3, so local loses rate although the failed link is not on
    its path. Afterwards they get 4, 8 and 6 again. When down fails, local has no route and its
    rate is 0. The other flows do not change.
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
