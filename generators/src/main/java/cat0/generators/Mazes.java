package cat0.generators;

import cat0.core.Complex;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.SplittableRandom;

/** Square chambers in a grid, with walls one cell thick, joined along a spanning tree. */
final class Mazes {
  // The four headings, clockwise on the page from east.
  private static final int[] STEP_X = {1, 0, -1, 0};
  private static final int[] STEP_Y = {0, 1, 0, -1};

  private final int columns;
  private final int rows;
  private final int corridor;
  private final int width;
  private final BitSet free = new BitSet();

  private Mazes(int columns, int rows, int corridor) {
    this.columns = columns;
    this.rows = rows;
    this.corridor = corridor;
    this.width = columns * (corridor + 1) - 1;
    clear(0, 0);
  }

  /** Digs by a random depth-first search, which gives long winding corridors. */
  static Complex maze(int columns, int rows, int corridor, SplittableRandom random) {
    Mazes maze = new Mazes(columns, rows, corridor);
    IntArrayList trail = IntArrayList.of(0);
    int[] choices = new int[4];
    while (!trail.isEmpty()) {
      int count = 0;
      for (int heading = 0; heading < 4; heading++) {
        if (maze.canDig(trail.topInt(), heading)) {
          choices[count++] = heading;
        }
      }
      if (count == 0) {
        trail.popInt();
      } else {
        trail.push(maze.dig(trail.topInt(), choices[random.nextInt(count)]));
      }
    }
    return maze.build();
  }

  static Complex spiral(int side, int corridor) {
    Mazes maze = new Mazes(side, side, corridor);
    for (int chamber = 0, heading = 0; maze.canDig(chamber, heading); heading = (heading + 1) % 4) {
      while (maze.canDig(chamber, heading)) {
        chamber = maze.dig(chamber, heading);
      }
    }
    return maze.build();
  }

  private boolean canDig(int chamber, int heading) {
    int column = chamber % columns + STEP_X[heading];
    int row = chamber / columns + STEP_Y[heading];
    boolean inside = column >= 0 && column < columns && row >= 0 && row < rows;
    return inside && !free.get((row * width + column) * (corridor + 1));
  }

  /** Clears the next chamber and the wall before it, and returns that chamber. */
  private int dig(int chamber, int heading) {
    int next = chamber + STEP_Y[heading] * columns + STEP_X[heading];
    clear(Math.min(chamber, next), Math.max(chamber, next));
    return next;
  }

  private void clear(int first, int last) {
    int left = first % columns * (corridor + 1);
    int right = last % columns * (corridor + 1) + corridor;
    int bottom = last / columns * (corridor + 1) + corridor;
    for (int y = first / columns * (corridor + 1); y < bottom; y++) {
      free.set(y * width + left, y * width + right);
    }
  }

  private Complex build() {
    return Complex.ofCells(width, rows * (corridor + 1) - 1, free);
  }
}
