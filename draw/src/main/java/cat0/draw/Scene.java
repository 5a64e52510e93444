package cat0.draw;

import cat0.core.Complex;
import cat0.core.InputException;
import cat0.core.Point;
import cat0.core.internal.Numbers;
import cat0.core.spi.OracleProvider;
import cat0.query.Geodesic;
import cat0.query.Geodesics;
import cat0.query.Method;
import cat0.query.Oracles;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/**
 * The answers behind the viewer's page. A query names an {@code oracle} and the ends {@code from}
 * and {@code to}. An end may be given as {@code fromAt} or {@code toAt} instead: a spot in the
 * drawing and the size of a screen pixel there, as three numbers.
 */
final class Scene {
  private static final JsonFactory JSON = new JsonFactory();

  private final String title;
  private final Complex complex;
  private final Figure figure;
  private final Picker picker;
  private final Geodesics first;

  /** The oracle last chosen. Only one is kept beside the first, since they can be large. */
  private Geodesics chosen;

  Scene(Geodesics geodesics, String title) {
    this.title = title;
    complex = geodesics.complex();
    figure = Figure.of(complex);
    picker = new Picker(complex, figure);
    first = geodesics;
    chosen = geodesics;
  }

  /** Returns what the page needs at the start, with two points far apart to begin with. */
  String complex() throws IOException {
    Box bounds = figure.fit.bounds();
    Spot lowerLeft = new Spot(bounds.left(), bounds.top() + bounds.height());
    Point from = picker.at(lowerLeft.toward(bounds.centre(), 0.2), 1);
    Point to = picker.at(lowerLeft.toward(bounds.centre(), 1.8), 1);
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(text)) {
      json.writeStartObject();
      json.writeStringField("title", title);
      json.writeStringField("sizes", Pictures.sizes(complex));
      json.writeStringField("from", from.toString());
      json.writeStringField("to", to.toString());
      json.writeStringField("oracle", first.oracleName().orElseThrow());
      json.writeArrayFieldStart("oracles");
      for (OracleProvider provider : Oracles.all()) {
        json.writeString(provider.name());
      }
      json.writeEndArray();
      json.writeStringField("ground", Svg.document(figure.fit.frame(), figure.ground()));
      json.writeEndObject();
    }
    return text.toString();
  }

  /** Returns a geodesic's ends, its length, and its markup for the two panels. */
  String geodesic(Map<String, String> query) throws IOException {
    Geodesic geodesic = solve(query);
    GeodesicPicture picture = new GeodesicPicture(figure, geodesic);
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(text)) {
      json.writeStartObject();
      json.writeStringField("from", geodesic.from().toString());
      json.writeStringField("to", geodesic.to().toString());
      json.writeStringField("length", Numbers.format(geodesic.length()));
      json.writeNumberField("bends", Math.max(0, geodesic.points().size() - 2));
      json.writeStringField("onComplex", Svg.document(figure.fit.frame(), picture.onComplex()));
      json.writeStringField(
          "unfolded", Svg.document(Fit.ROOM.grow(Fit.MARGIN), picture.unfolded().markup()));
      json.writeEndObject();
    }
    return text.toString();
  }

  /** Returns a geodesic's picture, to be saved. */
  String picture(Map<String, String> query) {
    return new GeodesicPicture(figure, solve(query)).svg();
  }

  private Geodesic solve(Map<String, String> query) {
    Point from = end(query, "from");
    Point to = end(query, "to");
    String oracle = query.get("oracle");
    return (oracle == null ? first : with(oracle)).between(from, to);
  }

  private Point end(Map<String, String> query, String name) {
    String place = query.get(name + "At");
    if (place == null) {
      return complex.point(query.getOrDefault(name, ""));
    }
    double[] numbers = Arrays.stream(place.split(",", -1)).mapToDouble(Numbers::parse).toArray();
    if (numbers.length != 3
        || !Arrays.stream(numbers).allMatch(number -> Math.abs(number) < 1e9)
        || numbers[2] < 1e-9) {
      throw new InputException(
          name + "At must be x, y and the size of a pixel, with commas between");
    }
    return picker.at(new Spot(numbers[0], numbers[1]), numbers[2]);
  }

  private synchronized Geodesics with(String oracle) {
    if (!chosen.oracleName().equals(Optional.of(oracle))) {
      // Let go of the last one first, so that its memory counts as free.
      chosen = first;
      if (!first.oracleName().equals(Optional.of(oracle))) {
        chosen = Geodesics.builder(complex).oracle(oracle).method(Method.SWEEP).build();
      }
    }
    return chosen;
  }
}
