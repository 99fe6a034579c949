package org.numsim.network;

import java.util.Arrays;

/**
 * A binary heap of nodes, by their keys and then by their numbers. It holds plain numbers, since
 * finding several paths for every pair of nodes would otherwise make millions of objects.
 */
final class NodeQueue {
  private double[] keys = new double[16];
  private int[] nodes = new int[16];
  private int size;

  void clear() {
    size = 0;
  }

  boolean isEmpty() {
    return size == 0;
  }

  double leastKey() {
    return keys[0];
  }

  void add(double key, int node) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      nodes = Arrays.copyOf(nodes, 2 * size);
    }
    int place = size++;
    while (place > 0 && !before((place - 1) / 2, key, node)) {
      place = move((place - 1) / 2, place);
    }
    keys[place] = key;
    nodes[place] = node;
  }

  /** Removes the entry that has the least key, and gives its node. */
  int poll() {
    int least = nodes[0];
    int last = --size;
    int place = 0;
    for (int child = 1; child < size; child = 2 * place + 1) {
      child += child + 1 < size && before(child + 1, keys[child], nodes[child]) ? 1 : 0;
      if (!before(child, keys[last], nodes[last])) {
        break;
      }
      place = move(child, place);
    }
    move(last, place);
    return least;
  }

  private boolean before(int place, double key, int node) {
    return keys[place] < key || (keys[place] == key && nodes[place] < node);
  }

  /** Copies an entry, and gives the place that is now free. */
  private int move(int from, int to) {
    keys[to] = keys[from];
    nodes[to] = nodes[from];
    return from;
  }
}
