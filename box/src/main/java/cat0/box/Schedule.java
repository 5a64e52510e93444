package cat0.box;

import java.util.Arrays;

/**
 * A window of time for each class of a block, which together describe a path: it crosses each class
 * at constant speed during its window, and no window starts before those of the preceding classes
 * have finished.
 *
 * <p>Window ends that are held together form an <em>event</em>, which is named after the first end
 * in its list. Each end in an event is there because of a covering pair within the event. The only
 * exceptions are the first event, which has only starts, and the last, which has only finishes.
 */
final class Schedule {
  static final int NONE = -1;

  final Block block;

  /** The time of each event. */
  final Times times;

  private final int[] eventOf;
  private final int[] nextEnd;

  /** Gives each class a window from time 0 at unit speed, which suits it alone. */
  Schedule(Block block) {
    this.block = block;
    times = new Times(2 * block.size());
    eventOf = new int[2 * block.size()];
    nextEnd = new int[2 * block.size()];
    for (int c = 0; c < block.size(); c++) {
      open(start(c));
      open(finish(c));
      times.set(finish(c), block.workingLength(c));
    }
  }

  static int start(int c) {
    return 2 * c;
  }

  static int finish(int c) {
    return 2 * c + 1;
  }

  static int classOf(int end) {
    return end >> 1;
  }

  static boolean isFinish(int end) {
    return (end & 1) != 0;
  }

  int eventOf(int end) {
    return eventOf[end];
  }

  /** Returns the next end of the same event, or {@link #NONE}. */
  int nextEnd(int end) {
    return nextEnd[end];
  }

  double window(int c) {
    return times.between(eventOf[start(c)], eventOf[finish(c)]);
  }

  /** Returns the time from the finish of one class to the start of another. */
  double slack(int lower, int upper) {
    return times.between(eventOf[finish(lower)], eventOf[start(upper)]);
  }

  /** Makes an end an event of its own, at the time that it had. Its old list is not mended. */
  private void open(int end) {
    times.copy(eventOf[end], end);
    eventOf[end] = end;
    nextEnd[end] = NONE;
  }

  private void join(int end, int event) {
    eventOf[end] = event;
    nextEnd[end] = nextEnd[event];
    nextEnd[event] = end;
  }

  /** Moves all ends of one event into another. */
  void merge(int from, int into) {
    for (int end = from; end != NONE; ) {
      int next = nextEnd[end];
      join(end, into);
      end = next;
    }
  }

  /** Splits an event in two at the same time: ends[i] goes to the one or the other by bit i. */
  void split(int[] ends, int count, long bits) {
    int other = NONE;
    int event = eventOf[ends[0]];
    long sideOfEvent = 0;
    for (int i = 0; i < count; i++) {
      sideOfEvent |= ends[i] == event ? bits >> i & 1 : 0;
    }
    nextEnd[event] = NONE;
    for (int i = 0; i < count; i++) {
      if (ends[i] == event) {
        continue;
      }
      if ((bits >> i & 1) == sideOfEvent) {
        join(ends[i], event);
      } else if (other == NONE) {
        other = ends[i];
        open(other);
      } else {
        join(ends[i], other);
      }
    }
  }

  /** Returns the earliest event at which a class below {@code limit} that covers c starts. */
  private int firstWaiting(int c, int limit) {
    int first = NONE;
    for (int upper : block.covers(c)) {
      if (upper < limit && (first == NONE || times.between(eventOf[start(upper)], first) > 0)) {
        first = eventOf[start(upper)];
      }
    }
    return first;
  }

  /**
   * Joins the schedules of two neighbouring ranges of classes into one. The second runs after the
   * first, and then the windows at the seam stretch until they touch another or the range's end.
   */
  void concatenate(int first, int middle, int end) {
    int seamBefore = eventOf[finish(middle - 1)];
    int seamAfter = eventOf[start(middle)];
    double delay = times.between(seamAfter, seamBefore);
    delay += 4 * Math.ulp(delay);
    for (int event = start(middle); event < start(end); event++) {
      if (eventOf[event] == event) {
        times.add(event, delay);
      }
    }
    int[] starts = dissolve(seamAfter);
    for (int finish : dissolve(seamBefore)) {
      int waiting = firstWaiting(classOf(finish), end);
      join(finish, waiting != NONE ? waiting : eventOf[finish(end - 1)]);
    }
    for (int start : starts) {
      if (nextEnd[start] == NONE) {
        int awaited = lastAwaited(classOf(start), first, middle);
        join(start, awaited != NONE ? awaited : eventOf[start(first)]);
      }
    }
  }

  /** Makes each end of an event an event of its own, and returns them. */
  private int[] dissolve(int event) {
    int[] ends = new int[block.width()];
    int count = 0;
    for (int end = event; end != NONE; end = nextEnd[end]) {
      ends[count++] = end;
    }
    for (int i = 0; i < count; i++) {
      open(ends[i]);
    }
    return Arrays.copyOf(ends, count);
  }

  /** Returns the latest event at which a class in a range that c covers finishes. */
  private int lastAwaited(int c, int first, int end) {
    int last = NONE;
    for (int lower = first; lower < end; lower++) {
      for (int upper : block.covers(lower)) {
        if (upper == c && (last == NONE || times.between(last, eventOf[finish(lower)]) > 0)) {
          last = eventOf[finish(lower)];
        }
      }
    }
    return last;
  }
}
