package cat0.formats;

import cat0.core.Complex;
import cat0.core.InputException;
import cat0.core.NotCat0Exception;
import cat0.core.NotCat0Exception.Reason;
import cat0.core.internal.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** Reads a rectilinear polygon in well-known text, and refuses what is not one simple polygon. */
final class PolygonReader {
  private static final int MOST_PARTS_LISTED = 10;

  private PolygonReader() {}

  static Complex read(Lines lines, Options options) {
    if (options.unit()) {
      throw lines.fileError("a polygon's lengths are its coordinates, so --unit does not apply");
    }
    List<Polygon> parts = new ArrayList<>(WktParser.polygons(lines));
    try {
      parts.forEach(PolygonReader::requireCorners);
      requireValid(parts.get(0).getFactory().createMultiPolygon(parts.toArray(Polygon[]::new)));
      parts.sort(Comparator.comparingDouble(Polygon::getArea).reversed());
      if (parts.size() > 1 && !options.onePart()) {
        throw inParts(parts);
      }
      String point = options.partAt();
      Polygon polygon = point == null ? parts.get(0) : partAt(parts, point);
      if (polygon.getNumInteriorRing() > 0) {
        throw hole(polygon);
      }
      return PolygonCutter.cut(corners(polygon.getExteriorRing()));
    } catch (NotCat0Exception refusal) {
      throw refusal;
    } catch (InputException e) {
      throw lines.fileError(String.valueOf(e.getMessage()));
    }
  }

  private static void requireCorners(Polygon polygon) {
    for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
      if (polygon.getInteriorRingN(i).isEmpty()) {
        throw new InputException("a polygon has an empty ring");
      }
    }
    double height = polygon.getCoordinate().getZ();
    for (Coordinate corner : polygon.getCoordinates()) {
      if (!(Math.max(Math.abs(corner.x), Math.abs(corner.y)) <= Complex.MAX_LENGTH)) {
        throw new InputException("the corner " + name(corner) + " is not a point within 1e100");
      }
      if (Double.compare(corner.getZ() + 0.0, height + 0.0) != 0) {
        throw new InputException(
            "the corner "
                + name(corner)
                + " differs from the first in its third coordinate;"
                + " the polygon must be flat, with a comma after each corner");
      }
    }
  }

  private static void requireValid(Geometry parts) {
    TopologyValidationError fault = new IsValidOp(parts).getValidationError();
    if (fault != null) {
      throw new InputException(
          "the outline is not valid at "
              + name(fault.getCoordinate())
              + " ("
              + fault.getMessage()
              + "); it must not cross or touch itself, and polygons that share a side must be"
              + " merged");
    }
  }

  private static Polygon partAt(List<Polygon> parts, String point) {
    double[] at = Parts.coordinates(point);
    return Outline.holding(parts, at[0], at[1]).orElseThrow(() -> Parts.outside(point));
  }

  private static NotCat0Exception inParts(List<Polygon> parts) {
    Outline outline = new Outline(parts);
    int[] witness = new int[Math.min(parts.size(), MOST_PARTS_LISTED)];
    StringJoiner sizes = new StringJoiner(", ", "", parts.size() > witness.length ? ", ..." : "");
    for (int i = 0, ring = 0; i < witness.length; ring += 1 + parts.get(i++).getNumInteriorRing()) {
      witness[i] = outline.ringStart(ring);
      sizes.add(
          "area "
              + Numbers.format(parts.get(i).getArea())
              + " at ("
              + outline.name(witness[i])
              + ")");
    }
    String message = "the space is in " + Numbers.count(parts.size()) + " parts: " + sizes;
    return new NotCat0Exception(Reason.DISCONNECTED, message, outline, witness);
  }

  private static NotCat0Exception hole(Polygon polygon) {
    Outline outline = new Outline(List.of(polygon));
    int holes = polygon.getNumInteriorRing();
    String where =
        "with a corner at "
            + name(polygon.getInteriorRingN(0).getCoordinate())
            + (holes > 1 ? " (the first of " + Numbers.count(holes) + ")" : "");
    int[] witness = IntStream.range(outline.ringStart(1), outline.ringStart(2)).toArray();
    return Refusals.hole(where, outline, witness);
  }

  /** Returns the points at which a ring turns, anticlockwise. */
  private static List<Coordinate> corners(LinearRing ring) {
    Coordinate[] points = CoordinateArrays.removeRepeatedPoints(ring.getCoordinates());
    List<Coordinate> corners = new ArrayList<>();
    for (int i = 0; i + 1 < points.length; i++) {
      Coordinate before = points[i == 0 ? points.length - 2 : i - 1];
      Coordinate here = points[i];
      Coordinate after = points[i + 1];
      if (here.x != after.x && here.y != after.y) {
        throw new InputException(
            "the side from "
                + name(here)
                + " to "
                + name(after)
                + " is slanted, but every side must be parallel to an axis");
      }
      if ((before.x == here.x) != (here.x == after.x)) {
        // Adding zero turns -0 into 0, which a sorted map would tell apart.
        corners.add(new Coordinate(here.x + 0.0, here.y + 0.0));
      }
    }
    if (!Orientation.isCCW(points)) {
      Collections.reverse(corners);
    }
    return corners;
  }

  private static String name(Coordinate point) {
    return "(" + Numbers.format(point.x) + "," + Numbers.format(point.y) + ")";
  }
}
