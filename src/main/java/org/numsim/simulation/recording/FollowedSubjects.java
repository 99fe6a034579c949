package org.numsim.simulation.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.numsim.simulation.Trace.Subject;

/**
 * The flows, or the links, whose history is kept. A subject keeps its slot until room runs out, and
 * then the slot of one that was removed, or added late, is reused.
 */
final class FollowedSubjects {
  private static final int MOST = 256;
  private static final int LATER_SLOTS = MOST - SubjectSelection.FOLLOWED;

  private final List<Subject> subjects = new ArrayList<>();

  /** By slot, the subject's number in the present network, or −1 if it has been removed. */
  private final List<Integer> numbers = new ArrayList<>();

  private int evictions;
  private String latest = "";

  /** Adds a subject unless it is there already; gives the slot if it took another subject's. */
  OptionalInt add(int number, IntFunction<String> ids, IntFunction<String> labels) {
    String id = ids.apply(number);
    latest = id;
    if (numbers.contains(number)) {
      return OptionalInt.empty();
    }
    for (Subject earlier : subjects) {
      if (earlier.id().equals(id)) {
        numbers.set(earlier.slot(), number);
        return OptionalInt.empty();
      }
    }
    if (subjects.size() < MOST) {
      subjects.add(new Subject(subjects.size(), id, labels.apply(number)));
      numbers.add(number);
      return OptionalInt.empty();
    }
    int removed = numbers.indexOf(-1);
    int slot = removed >= 0 ? removed : SubjectSelection.FOLLOWED + evictions++ % LATER_SLOTS;
    subjects.set(slot, new Subject(slot, id, labels.apply(number)));
    numbers.set(slot, number);
    return OptionalInt.of(slot);
  }

  void renumber(IntUnaryOperator newNumbers) {
    numbers.replaceAll(number -> number < 0 ? number : newNumbers.applyAsInt(number));
  }

  /** The subjects' values, by slot. */
  double[] pick(double[] all) {
    double[] picked = new double[numbers.size()];
    for (int slot = 0; slot < picked.length; slot++) {
      picked[slot] = numbers.get(slot) < 0 ? Double.NaN : all[numbers.get(slot)];
    }
    return picked;
  }

  /** The numbers of the first few subjects, and of the one that was last asked for. */
  IntStream prominent() {
    return subjects.stream()
        .filter(subject -> subject.slot() < SubjectSelection.FEW || subject.id().equals(latest))
        .mapToInt(subject -> numbers.get(subject.slot()))
        .filter(number -> number >= 0);
  }

  List<Subject> subjects() {
    return List.copyOf(subjects);
  }
}
