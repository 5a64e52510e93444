package cat0.generators;

import cat0.core.Complex;
import cat0.core.ComplexBuilder;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;

/**
 * Grows discs of squares at their boundaries. Each corner is given a number of squares, 4 or more,
 * and is closed when it has them all, so the result is a squaregraph in whatever order it grows. A
 * corner is a vertex of one disc; a cut vertex is a corner of several.
 */
final class Squaregraphs implements Rooms.Builder {
  /** The squares that a corner lacks if it must stay on the boundary: more than it can get. */
  private static final int PINNED = Integer.MAX_VALUE;

  private final IntSupplier degrees;
  private final double cuts;
  private final int width;
  private final SplittableRandom random;

  // For each corner: its vertex, the squares that it lacks, and its neighbours on the boundary.
  private final IntArrayList vertices = new IntArrayList();
  private final IntArrayList lacking = new IntArrayList();
  private final IntArrayList next = new IntArrayList();
  private final IntArrayList previous = new IntArrayList();

  private final IntArrayList ends = new IntArrayList();
  private int vertexCount = 1;

  private Squaregraphs(int size, IntSupplier degrees, double cuts, SplittableRandom random) {
    this.degrees = degrees;
    this.cuts = cuts;
    this.width = Rooms.width(size);
    this.random = random;
    startDisc(0);
  }

  static Complex random(int size, double curvature, double cuts, SplittableRandom random) {
    if (size < 4) {
      return Trees.tree(size, 2, random);
    }
    Squaregraphs growth = new Squaregraphs(size, degrees(curvature, random), cuts, random);
    Rooms.build(size, growth, random);
    return growth.build();
  }

  /** Grows ring by ring round vertex 0, which gets the curvature rounded up. */
  static Complex ball(int size, double curvature, SplittableRandom random) {
    if (size < 4) {
      return Trees.tree(size, 2, random);
    }
    Squaregraphs growth = new Squaregraphs(size, degrees(curvature, random), 0, random);
    growth.lacking.set(0, 3 + (int) Math.ceil(curvature));
    for (int corner = 0; growth.vertexCount < size; corner++) {
      growth.surround(corner, size);
    }
    return growth.build();
  }

  private static IntSupplier degrees(double curvature, SplittableRandom random) {
    int whole = (int) curvature;
    return () -> 4 + whole + (random.nextDouble() < curvature - whole ? 1 : 0);
  }

  @Override
  public int placeCount() {
    return vertices.size();
  }

  @Override
  public void addRoom(int from, int to, int size) {
    while (vertexCount < size) {
      int door = openCorner(from, to);
      if (random.nextDouble() < cuts) {
        int cutVertex = pin(door);
        door = startDisc(random.nextBoolean() ? cutVertex : dangle(cutVertex));
        pin(door);
      }
      int first = placeCount();
      spread(door, size);
      for (int i = 0; i < width && first < placeCount(); i++) {
        if (random.nextDouble() < cuts / 2) {
          dangle(pin(openCorner(first, placeCount())));
        }
      }
    }
  }

  /** Surrounds a stretch of the boundary, then the new corners, roughly in the order of age. */
  private void spread(int door, int size) {
    IntArrayList queue = new IntArrayList();
    for (int i = random.nextInt(width), corner = door; i >= 0; i--) {
      queue.add(corner);
      corner = next.getInt(corner);
    }
    for (int head = 0; head < queue.size() && vertexCount < size; head++) {
      int pick = head + random.nextInt((queue.size() - head + 1) / 2);
      int first = placeCount();
      surround(queue.set(pick, queue.getInt(head)), size);
      for (int corner = first; corner < placeCount(); corner++) {
        queue.add(corner);
      }
    }
  }

  /** Returns a boundary corner in the range, or else after it; the newest corner is always one. */
  private int openCorner(int from, int to) {
    int corner = random.nextInt(from, to);
    while (lacking.getInt(corner) == 0) {
      corner = (corner + 1) % placeCount();
    }
    return corner;
  }

  private void surround(int corner, int size) {
    boolean added = lacking.getInt(corner) < PINNED / 2;
    while (added && lacking.getInt(corner) > 0 && vertexCount < size) {
      added = addSquare(corner);
    }
  }

  /**
   * Adds a square on the boundary edge after a corner, and on the edges beyond each corner that it
   * closes. It fails if that would be all four of its sides.
   */
  private boolean addSquare(int corner) {
    int left = corner;
    int right = next.getInt(corner);
    int sides = 1;
    for (; sides < 4 && lacking.getInt(left) == 1; sides++) {
      left = previous.getInt(left);
    }
    for (; sides < 4 && lacking.getInt(right) == 1; sides++) {
      right = next.getInt(right);
    }
    if (sides == 4) {
      return false;
    }
    for (int c = left, stop = next.getInt(right); c != stop; c = next.getInt(c)) {
      lacking.set(c, lacking.getInt(c) - 1);
    }
    joinByNewCorners(left, right, 3 - sides);
    return true;
  }

  /** Starts a disc with one square at a vertex, and returns its corner there. */
  private int startDisc(int vertex) {
    int corner = addCorner(vertex);
    joinByNewCorners(corner, corner, 3);
    return corner;
  }

  private void joinByNewCorners(int from, int to, int count) {
    int last = from;
    for (int i = 0; i <= count; i++) {
      int corner = i < count ? addCorner(vertexCount++) : to;
      next.set(last, corner);
      previous.set(corner, last);
      ends.add(vertices.getInt(last));
      ends.add(vertices.getInt(corner));
      last = corner;
    }
  }

  private int addCorner(int vertex) {
    vertices.add(vertex);
    lacking.add(degrees.getAsInt() - 1);
    next.add(-1);
    previous.add(-1);
    return placeCount() - 1;
  }

  /** Keeps a corner on the boundary for good, and returns its vertex. */
  private int pin(int corner) {
    lacking.set(corner, PINNED);
    return vertices.getInt(corner);
  }

  private int dangle(int vertex) {
    ends.add(vertex);
    ends.add(vertexCount);
    return vertexCount++;
  }

  private Complex build() {
    ComplexBuilder builder = Complex.builder(vertexCount);
    for (int i = 0; i < ends.size(); i += 2) {
      builder.edge(ends.getInt(i), ends.getInt(i + 1));
    }
    return builder.build();
  }
}
