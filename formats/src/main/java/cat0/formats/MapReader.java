package cat0.formats;

import cat0.core.Complex;
import cat0.core.internal.Numbers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a Moving AI map. */
final class MapReader {
  private static final String FREE = ".GS";
  private static final String BLOCKED = "@OTW";

  private final Lines lines;
  private final BitSet free = new BitSet();
  private int width;
  private int height;

  private MapReader(Lines lines) {
    this.lines = lines;
  }

  static Complex read(Lines lines, Options options) {
    MapReader map = new MapReader(lines);
    map.readHeader();
    map.readRows();
    BitSet cells = options.onePart() ? map.part(options.partAt()) : map.free;
    return Complex.ofCells(map.width, map.height, cells);
  }

  private void readHeader() {
    for (String line = lines.nextFilled(); ; line = lines.nextFilled()) {
      if (line == null) {
        throw lines.fileError("a map needs the header lines type, height, width and map");
      }
      List<String> words = Text.words(line);
      String key = Text.key(words.get(0));
      if (key.equals("map") && words.size() == 1) {
        break;
      }
      if (key.equals("height")) {
        height = size(words, height);
      } else if (key.equals("width")) {
        width = size(words, width);
      } else if (line.matches("[.GS@OTW]+") && width > 0 && height > 0) {
        throw lines.error("the line 'map' must stand above the rows");
      }
    }
    if (width == 0 || height == 0) {
      throw lines.error("the header gives no " + (height == 0 ? "height" : "width"));
    }
    if ((width + 1L) * (height + 1L) > Integer.MAX_VALUE) {
      throw lines.error(
          "a map of " + width + " by " + height + " cells is past the limit of 2 billion corners");
    }
  }

  private int size(List<String> words, int earlier) {
    double size = words.size() == 2 ? Numbers.parse(words.get(1)) : Double.NaN;
    if (!(size >= 1 && size <= Integer.MAX_VALUE && size == Math.rint(size))) {
      throw lines.error(
          Text.quote(String.join(" ", words)) + " must give a whole number from 1 to 2 billion");
    }
    if (earlier != 0 && earlier != size) {
      throw lines.error("the header gives two different values for " + Text.quote(words.get(0)));
    }
    return (int) size;
  }

  private void readRows() {
    for (int y = 0; y < height; y++) {
      String line = lines.nextFilled();
      if (line == null) {
        throw lines.error("the header promises " + height + " rows, but the file ends after " + y);
      }
      String row = Text.strip(line);
      for (int x = 0; x < Math.min(width, row.length()); x++) {
        char cell = row.charAt(x);
        if (FREE.indexOf(cell) >= 0) {
          free.set(y * width + x);
        } else if (BLOCKED.indexOf(cell) < 0) {
          throw lines.error(
              Text.quote(String.valueOf(cell))
                  + " in column "
                  + x
                  + " is not a cell: . G S are free, and @ O T W are blocked");
        }
      }
      if (row.length() != width) {
        throw lines.error(
            "the row has " + Text.count(row.length(), "cell") + ", but the width is " + width);
      }
    }
    for (String line = lines.nextFilled(); line != null; line = lines.nextFilled()) {
      if (!Text.strip(line).startsWith("#")) {
        throw lines.error("the map has more rows than its height of " + height);
      }
    }
    if (free.isEmpty()) {
      throw lines.fileError("the map has no free cell");
    }
  }

  private BitSet part(@Nullable String point) {
    BitSet cells = new BitSet();
    (point == null ? largestPart() : takePart(cellAt(point)))
        .forEach((int cell) -> cells.set(cell));
    return cells;
  }

  private int cellAt(String point) {
    double[] at = Parts.coordinates(point);
    // A point on a border belongs to the cells on both sides, and first to one below it.
    for (double y : new double[] {Math.floor(at[1]), Math.ceil(at[1]) - 1}) {
      for (double x : new double[] {Math.floor(at[0]), Math.ceil(at[0]) - 1}) {
        if (x >= 0 && x < width && y >= 0 && y < height && free.get((int) (y * width + x))) {
          return (int) (y * width + x);
        }
      }
    }
    throw Parts.outside(point);
  }

  private IntArrayList largestPart() {
    IntArrayList largest = new IntArrayList();
    for (int cell = free.nextSetBit(0); cell >= 0; cell = free.nextSetBit(cell)) {
      IntArrayList part = takePart(cell);
      largest = part.size() > largest.size() ? part : largest;
    }
    return largest;
  }

  /** Removes the part that holds a cell from the free cells, and returns its cells. */
  private IntArrayList takePart(int first) {
    IntArrayList part = new IntArrayList();
    take(first, true, part);
    for (int i = 0; i < part.size(); i++) {
      int cell = part.getInt(i);
      take(cell - 1, cell % width > 0, part);
      take(cell + 1, cell % width < width - 1, part);
      take(cell - width, cell >= width, part);
      take(cell + width, true, part);
    }
    return part;
  }

  private void take(int cell, boolean onMap, IntArrayList part) {
    if (onMap && free.get(cell)) {
      free.clear(cell);
      part.add(cell);
    }
  }
}
