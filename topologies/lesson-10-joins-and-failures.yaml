name: Joins and failures
description: >-
  Nobody is told that the network has changed: the prices carry the news.
lesson:
  watch: >-
    A second flow joins at round 30. The direct link fails at round 60, which sends both flows
    round by B, and returns at round 100. Each time the dashed optimum jumps and the rates follow.
  try: >-
    When it has settled, select the link named down and fail it. Who suffers?
  answer: >-
    The flows first, second and local get 12, 0 and 6; then 4, 8 and 6; during the failure 1, 2
    and 3, so local pays for a fault that is not on its path; and 4, 8 and 6 again. When down
    fails, local has no route and waits at 0, and the others do not notice.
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
