package cat0.unfolding;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.IntPredicate;

/**
 * Sweeps from a vertex to a cell, each stopped just before its end point.
 *
 * <p>Until then a sweep does not depend on where in the cell it will end. So its funnel serves
 * every point of the cell, and finishing it takes a few turns and one square root. Where a turn is
 * too close to call, the caller must sweep after all. Once filled, it is safe to share between
 * threads.
 */
public final class StoredFunnels {
  /** Longer sweeps are not stored, which bounds the error of the stored ticks. */
  private static final int MOST_STEPS = 248;

  /** With that many steps, this share of width times height bounds the error of a cross product. */
  private static final double DOUBT = 0x1p-39;

  /** What the index of keys takes for each funnel, at its lowest load. */
  private static final int BYTES_A_KEY = 32;

  // A record starts with three counts and a flag, a byte each, then has its two axes.
  private static final int BENDS = 0;
  private static final int UPPER = 8;
  private static final int LOWER = 16;
  private static final int AFTER_BRIDGE = 24;
  private static final int COLUMNS = 1;
  private static final int ROWS = 4;
  private static final int CORNERS = 7;

  // An axis: the cell's class with the direction, the tick at which the cell starts, and its width.
  private static final int CLASS = 0;
  private static final int START = 1;
  private static final int WIDTH = 2;

  // Then come the corners, from the upper chain's end through the apex to the lower chain's end,
  // and last the bends up to the apex.
  private static final int X = 0;
  private static final int Y = 1;
  private static final int LENGTH = 2;
  private static final int VERTEX = 3;
  private static final int STRIDE = 4;

  private final Long2IntOpenHashMap index = new Long2IntOpenHashMap();
  private final LongArrayList words = LongArrayList.of(0);
  private final boolean whole;

  /** Creates an empty store for the complex with these lengths. */
  public StoredFunnels(Lengths lengths) {
    whole = lengths.whole;
  }

  /** Returns at most how many bytes the store keeps once it is {@linkplain #trim trimmed}. */
  public long bytes() {
    return 8L * words.size() + (long) BYTES_A_KEY * index.size();
  }

  /** Gives back the spare room. */
  public void trim() {
    words.trim();
    index.trim();
  }

  /** Tells whether {@link #add} has been called for this vertex and the cell below this top. */
  public boolean knows(int vertex, int top) {
    return index.containsKey(key(vertex, top));
  }

  /**
   * Stores the solver's last sweep, which went from a vertex to inside the whole cell below a top.
   *
   * @param isBend tells whether an inner point of the solver's path is a bend
   */
  public void add(Solver solver, IntPredicate isBend) {
    long key = key(solver.from().top(), solver.to().top());
    if (solver.columns.count + solver.rows.count > MOST_STEPS) {
      index.put(key, 0);
      return;
    }
    Funnel funnel = solver.funnel;
    funnel.reopen();
    int record = words.size();
    index.put(key, record);
    words.add(0);
    addAxis(solver.columns);
    addAxis(solver.rows);
    int apex = funnel.size() - 1;
    double toApex = 0;
    for (int point = 1; point <= apex; point++) {
      toApex += funnel.leg(point);
    }
    for (int place = -funnel.upperSize(); place <= funnel.lowerSize(); place++) {
      int corner = funnel.cornerAt(place);
      double length = toApex;
      for (int i = 0; i != place; i += Integer.signum(place)) {
        length += funnel.between(funnel.cornerAt(i), funnel.cornerAt(i + Integer.signum(place)));
      }
      words.add(Double.doubleToRawLongBits(funnel.x(corner)));
      words.add(Double.doubleToRawLongBits(funnel.y(corner)));
      words.add(Double.doubleToRawLongBits(length));
      words.add(funnel.tagOf(corner));
    }
    long bends = 0;
    for (int point = 1; point <= apex; point++) {
      if (point == apex || isBend.test(point)) {
        words.add(funnel.tag(point));
        bends++;
      }
    }
    long afterBridge = apex > 0 && funnel.row(apex - 1) == funnel.row(apex) ? 1 : 0;
    words.set(
        record,
        (bends << BENDS)
            | ((long) funnel.upperSize() << UPPER)
            | ((long) funnel.lowerSize() << LOWER)
            | (afterBridge << AFTER_BRIDGE));
  }

  private void addAxis(Chain chain) {
    boolean cut = chain.endsInCell();
    int start = cut ? chain.count - 1 : chain.count;
    words.add(cut ? 2L * chain.edgeClass(start) + (chain.risesAtEnd() ? 1 : 0) : -2);
    words.add(Double.doubleToRawLongBits(chain.tick(start)));
    words.add(Double.doubleToRawLongBits(cut ? chain.wholeLength(start) : 0));
  }

  /**
   * Returns the length from a vertex to an endpoint and appends the bends, in that direction.
   * Returns NaN and appends nothing if it is not stored, or only a sweep can tell.
   */
  public double finish(int vertex, Endpoint end, IntArrayList bends) {
    int record = index.get(key(vertex, end.top()));
    if (record == 0) {
      return Double.NaN;
    }
    long[] data = words.elements();
    double x = coordinate(data, record + COLUMNS, end);
    double y = coordinate(data, record + ROWS, end);
    int first = record + CORNERS;
    int apex = first + STRIDE * field(data, record, UPPER);
    int last = apex + STRIDE * field(data, record, LOWER);
    double doubt = whole && Math.max(x, y) < Ruler.MOST_WHOLE && end.isWhole() ? -1 : DOUBT * x * y;
    int tangent = apex;
    for (int stride = -STRIDE; stride <= STRIDE && tangent == apex; stride += 2 * STRIDE) {
      // The path wraps a chain for as long as the end lies beyond the line of its next edge.
      for (int stop = stride < 0 ? first : last; tangent != stop; tangent += stride) {
        double cross = cross(data, tangent, tangent + stride, x, y);
        if (Math.abs(cross) <= doubt) {
          return Double.NaN;
        }
        if (cross * stride >= 0) {
          break;
        }
      }
    }
    double dx = x - real(data, tangent + X);
    double dy = y - real(data, tangent + Y);
    // On the cell's border the end may be the apex itself, or in line with a bridge before it.
    if (tangent == apex
        && (field(data, record, AFTER_BRIDGE) == 1 ? dx == 0 || dy == 0 : dx + dy == 0)) {
      return Double.NaN;
    }
    for (int i = 0; i < field(data, record, BENDS); i++) {
      bends.add((int) data[last + STRIDE + i]);
    }
    for (int corner = apex; corner != tangent; ) {
      corner += tangent < apex ? -STRIDE : STRIDE;
      bends.add((int) data[corner + VERTEX]);
    }
    return real(data, tangent + LENGTH) + Funnel.hypotenuse(dx, dy);
  }

  private static double coordinate(long[] data, int axis, Endpoint end) {
    boolean rises = (data[axis + CLASS] & 1) == 1;
    int offset = end.indexOf((int) (data[axis + CLASS] >> 1));
    // An end that the class does not cut lies on its top side.
    double within =
        offset >= 0 ? end.offsets[offset].distanceTo(!rises) : rises ? real(data, axis + WIDTH) : 0;
    return real(data, axis + START) + within;
  }

  private static double cross(long[] data, int a, int b, double x, double y) {
    double ax = real(data, a + X);
    double ay = real(data, a + Y);
    return (real(data, b + X) - ax) * (y - ay) - (real(data, b + Y) - ay) * (x - ax);
  }

  private static int field(long[] data, int record, int shift) {
    return (int) (data[record] >> shift) & 0xff;
  }

  private static double real(long[] data, int at) {
    return Double.longBitsToDouble(data[at]);
  }

  private static long key(int vertex, int top) {
    return ((long) vertex << 32) | top;
  }
}
