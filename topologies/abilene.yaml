name: Abilene
description: >-
  The Internet2 backbone of 2004, with a flow between every two of its 11 cities. Its 14 links
  carry traffic in both directions at the OC-192 rate, about 10 Gbps. The delays are estimates:
  the great-circle distance at 200 km per millisecond. Each flow takes the path with the fewest
  hops.
duplex: true
nodes:  # longitude and latitude
  - {id: Seattle, x: -122.33, y: 47.61}
  - {id: Sunnyvale, x: -122.04, y: 37.37}
  - {id: Los Angeles, x: -118.24, y: 34.05}
  - {id: Denver, x: -104.99, y: 39.74}
  - {id: Kansas City, x: -94.58, y: 39.1}
  - {id: Houston, x: -95.37, y: 29.76}
  - {id: Chicago, x: -87.63, y: 41.88}
  - {id: Indianapolis, x: -86.16, y: 39.77}
  - {id: Atlanta, x: -84.39, y: 33.75}
  - {id: Washington, x: -77.04, y: 38.91}
  - {id: New York, x: -74.01, y: 40.71}
links:
  - {from: Seattle, to: Sunnyvale, capacity: 9953 Mbps, delay: 5.7 ms}
  - {from: Seattle, to: Denver, capacity: 9953 Mbps, delay: 8.2 ms}
  - {from: Sunnyvale, to: Los Angeles, capacity: 9953 Mbps, delay: 2.5 ms}
  - {from: Sunnyvale, to: Denver, capacity: 9953 Mbps, delay: 7.5 ms}
  - {from: Los Angeles, to: Houston, capacity: 9953 Mbps, delay: 11.0 ms}
  - {from: Denver, to: Kansas City, capacity: 9953 Mbps, delay: 4.5 ms}
  - {from: Kansas City, to: Houston, capacity: 9953 Mbps, delay: 5.2 ms}
  - {from: Kansas City, to: Indianapolis, capacity: 9953 Mbps, delay: 3.6 ms}
  - {from: Houston, to: Atlanta, capacity: 9953 Mbps, delay: 5.6 ms}
  - {from: Chicago, to: Indianapolis, capacity: 9953 Mbps, delay: 1.3 ms}
  - {from: Indianapolis, to: Atlanta, capacity: 9953 Mbps, delay: 3.4 ms}
  - {from: Chicago, to: New York, capacity: 9953 Mbps, delay: 5.7 ms}
  - {from: Atlanta, to: Washington, capacity: 9953 Mbps, delay: 4.4 ms}
  - {from: Washington, to: New York, capacity: 9953 Mbps, delay: 1.6 ms}
flows: all-pairs
