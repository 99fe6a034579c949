package org.numsim.optimum.adaptive;

import java.util.Arrays;

/**
 * Numbers the turns that routes take. A turn is a link together with the link before it, or with
 * {@link #START}. This is a hash table of plain numbers, since it is asked once for every step.
 */
final class Turns {
  /** Stands for the link before the first link of a path. */
  static final int START = -1;

  private int[] froms = new int[1024];
  private int[] tos = new int[froms.length];

  /** One more than a turn's number, or 0 for an empty place. It is at most a quarter full. */
  private int[] table = new int[4 * froms.length];

  private int size;

  int size() {
    return size;
  }

  /** For each turn, the link before it. The array may be longer than {@link #size}. */
  int[] froms() {
    return froms;
  }

  /** For each turn, its own link. */
  int[] tos() {
    return tos;
  }

  /** The number of this turn, which is new if it has not been asked for before. */
  int number(int from, int to) {
    int known = table[place(from, to)];
    return known > 0 ? known - 1 : add(from, to);
  }

  private int add(int from, int to) {
    if (size == froms.length) {
      froms = Arrays.copyOf(froms, 2 * size);
      tos = Arrays.copyOf(tos, 2 * size);
      table = new int[2 * table.length];
      for (int turn = 0; turn < size; turn++) {
        table[place(froms[turn], tos[turn])] = turn + 1;
      }
    }
    froms[size] = from;
    tos[size] = to;
    table[place(from, to)] = size + 1;
    return size++;
  }

  private int place(int from, int to) {
    int mask = table.length - 1;
    int place = (int) (((((long) from << 20) + to) * 0x9E3779B97F4A7C15L) >>> 33) & mask;
    while (table[place] > 0 && (froms[table[place] - 1] != from || tos[table[place] - 1] != to)) {
      place = (place + 1) & mask;
    }
    return place;
  }
}
