package org.numsim.network;

import java.util.Arrays;

/** A growing array of ints, for tables too long to box. */
final class IntList {
  private int[] values = new int[16];
  private int size;

  /** Appends a value and returns its index. */
  int add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size] = value;
    return size++;
  }

  int get(int index) {
    return values[index];
  }

  void set(int index, int value) {
    values[index] = value;
  }

  int size() {
    return size;
  }

  int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
