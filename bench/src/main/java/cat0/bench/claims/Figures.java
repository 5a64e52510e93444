package cat0.bench.claims;

import cat0.bench.claims.Figure.Axis;
import cat0.bench.claims.Figure.Dot;
import cat0.bench.claims.Figure.Kind;
import cat0.bench.claims.Figure.Panel;
import cat0.bench.claims.Figure.Series;
import cat0.bench.claims.Measurement.Metric;
import cat0.bench.claims.Measurement.Study;
import cat0.core.spi.Bounds.Growth;
import cat0.core.spi.OracleProvider;
import cat0.query.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Chooses what each picture of the report shows. */
final class Figures {
  private static final Axis VERTICES = new Axis("vertices n", true, Text::count);
  private static final Axis DISTANCE = new Axis("distance d", true, Text::count);
  private static final Axis DEGREE = new Axis("greatest degree Δ", true, Text::count);
  private static final Axis LOOKUPS_A_STEP = new Axis("look-ups a step of d", false, Text::count);
  private static final Axis TIME_A_STEP = new Axis("time a step of d", false, Figures::time);
  private static final Axis QUERY_TIME = new Axis("time a query", true, Figures::time);

  private final Results results;
  private final List<String> oracles;

  private Figures(Results results) {
    this.results = results;
    oracles = results.oracles().stream().map(OracleProvider::name).toList();
  }

  static List<Figure> of(Results results) {
    Figures figures = new Figures(results);
    return Stream.of(figures.spaceAndBuild(), figures.queries(), figures.others())
        .flatMap(List::stream)
        .toList();
  }

  private List<Figure> spaceAndBuild() {
    return List.of(
        new Curves(Study.SIZE, Metric.BYTES, Measurement::perVertex)
            .figure(
                "space",
                "Space for each vertex",
                "Retained bytes beside the complex, divided by n. Linear space is a level line,"
                    + " n log n a straight rising one, and n² leaves through the top.",
                new Axis("bytes a vertex", false, Text::count)),
        new Curves(Study.SIZE, Metric.BYTES, Measurement::value)
            .figure(
                "space-total",
                "Space",
                "The same bytes undivided, on logarithmic axes.",
                new Axis("retained bytes", true, Text::bytes)),
        new Curves(Study.SIZE, Metric.BUILD_LOOKUPS, Measurement::perVertex)
            .figure(
                "build-lookups",
                "Work to build, for each vertex",
                "The look-ups of one build, divided by n. The verdicts on building rest on these.",
                new Axis("look-ups a vertex", true, Text::count)),
        new Curves(Study.SIZE, Metric.BUILD_NS, Measurement::value)
            .figure(
                "build-time",
                "Time to build",
                "Wall time with all cores. Short builds are repeated, and the fastest counts.",
                new Axis("time", true, Figures::time)));
  }

  private List<Figure> queries() {
    String timed = "The same queries timed by JMH.";
    return List.of(
        new Curves(Study.DISTANCE, Metric.BOUNDARY_LOOKUPS, Measurement::value)
            .figure(
                "query-distance-lookups",
                "Query against d, at fixed n",
                "Look-ups to find a boundary, in the largest complex that each oracle reached. The"
                    + " dashed line is the interval's size, which grows as d² in the fat families.",
                new Axis("look-ups a query", true, Text::count)),
        new Curves(Study.DISTANCE, Metric.BOUNDARY_NS, Measurement::value)
            .figure("query-distance-time", "Query time against d", timed, QUERY_TIME),
        new Curves(Study.SIZE, Metric.BOUNDARY_LOOKUPS, Measurement::perStep)
            .figure(
                "query-size-lookups",
                "Query against n, at fixed d",
                ("Look-ups to find a boundary between cells about " + Plan.FIXED_DISTANCE)
                    + " edges apart. A level line means that the complex's size does not matter.",
                LOOKUPS_A_STEP),
        new Curves(Study.SIZE, Metric.BOUNDARY_NS, Measurement::perStep)
            .figure(
                "query-size-time",
                "Query time against n",
                timed + " Caches bend these curves, which is why verdicts rest on look-ups.",
                TIME_A_STEP),
        new Curves(Study.DEGREE, Metric.BOUNDARY_LOOKUPS, Measurement::perStep)
            .figure(
                "query-degree-lookups",
                "Query against the degree",
                ("Look-ups to find a boundary of " + Caterpillar.DISTANCE + " steps whose inner")
                    + " vertices all have degree Δ. A cost of log Δ is a straight rising line.",
                LOOKUPS_A_STEP),
        new Curves(Study.DEGREE, Metric.BOUNDARY_NS, Measurement::perStep)
            .figure("query-degree-time", "Query time against the degree", timed, TIME_A_STEP),
        new Curves(Study.SIZE, Metric.DISTANCE_MOST_LOOKUPS, Measurement::value)
            .figure(
                "distance-lookups",
                "Graph distance against n",
                "The most look-ups that one distance between random vertices took. A level line"
                    + " means constant time, which no provider has to claim.",
                new Axis("most look-ups", true, Text::count)));
  }

  private List<Figure> others() {
    List<String> methods = Stream.of(Method.values()).map(Method::toString).toList();
    List<String> parts = List.of(Metric.EDGES.toString(), Metric.RECTANGLES.toString());
    return List.of(
        new Figure(
            "space-against-time",
            "Space against query time",
            "Every oracle on the same complex and the same random points, with the method sweep.",
            Kind.MARKS,
            new Axis("retained bytes", true, Text::bytes),
            new Axis("time a query", false, Figures::time),
            oracles,
            panels(Plan.COMMON_FAMILIES, oracles, this::tradeOff)),
        new Figure(
            "steps",
            "The seven steps",
            "The time of each step of the paper's algorithm, on those complexes and points.",
            Kind.BARS,
            new Axis("", false, Text::count),
            new Axis("time a query", false, Figures::time),
            StepTimer.STEPS,
            panels(Plan.COMMON_FAMILIES, StepTimer.STEPS, this::step)),
        new Figure(
            "methods",
            "The three methods",
            "The length between random points, over the default oracle, timed by JMH.",
            Kind.LINES,
            VERTICES,
            QUERY_TIME,
            methods,
            panels(results.plan().timedFamilies(), methods, this::method)),
        new Figure(
            "edges-and-rectangles",
            "Edges and rectangles",
            "The paper's bounds are 2 edges and 1 rectangle a vertex.",
            Kind.LINES,
            VERTICES,
            new Axis("number a vertex", false, Text::count),
            parts,
            panels(results.plan().families(), parts, this::part)));
  }

  private Series tradeOff(String family, String oracle) {
    List<Dot> dots = new ArrayList<>();
    for (Measurement space : results.select(Study.ORACLE, Metric.BYTES, oracle, family)) {
      for (Measurement time : results.select(Study.ORACLE, Metric.LENGTH_NS, oracle, family)) {
        dots.add(new Dot(oracle, space.value(), time.value()));
      }
    }
    return new Series(oracle, false, dots);
  }

  private Series step(String family, String step) {
    Stream<Measurement> times =
        oracles.stream()
            .flatMap(oracle -> results.select(Study.STEP, Metric.STEP_NS, oracle, family).stream())
            .filter(m -> m.variant().equals(step));
    return new Series(step, false, dots(times, Measurement::value));
  }

  private Series method(String family, String method) {
    Stream<Measurement> times =
        results.select(Study.METHOD, Metric.LENGTH_NS, "", family).stream()
            .filter(m -> m.variant().equals(method));
    return new Series(method, false, dots(times, Measurement::value));
  }

  private Series part(String family, String part) {
    Metric metric = part.equals(Metric.EDGES.toString()) ? Metric.EDGES : Metric.RECTANGLES;
    Stream<Measurement> counts = results.select(Study.SIZE, metric, "", family).stream();
    return new Series(part, false, dots(counts, Measurement::perVertex));
  }

  private static String time(double nanoseconds) {
    return Text.time(nanoseconds).replace("us", "µs");
  }

  private static List<Dot> dots(Stream<Measurement> values, ToDoubleFunction<Measurement> y) {
    return values.map(m -> new Dot(m.oracle(), m.variable(), y.applyAsDouble(m))).toList();
  }

  /** Returns a panel for each family in which any of the series has a dot. */
  private static List<Panel> panels(
      List<String> families, List<String> names, BiFunction<String, String, Series> series) {
    List<Panel> panels = new ArrayList<>();
    for (String family : families) {
      List<Series> drawn =
          names.stream()
              .map(n -> series.apply(family, n))
              .filter(s -> !s.dots().isEmpty())
              .toList();
      if (!drawn.isEmpty()) {
        panels.add(new Panel("family: " + family, drawn));
      }
    }
    return panels;
  }

  /** One metric against its study's variable, with a line for each oracle. */
  private final class Curves {
    private final Study study;
    private final Metric metric;
    private final ToDoubleFunction<Measurement> y;

    Curves(Study study, Metric metric, ToDoubleFunction<Measurement> y) {
      this.study = study;
      this.metric = metric;
      this.y = y;
    }

    Figure figure(String name, String title, String caption, Axis yAxis) {
      List<String> legend = new ArrayList<>(oracles);
      if (study == Study.DISTANCE && metric == Metric.BOUNDARY_LOOKUPS) {
        legend.add(Figure.INTERVAL);
      }
      Axis x = study == Study.DEGREE ? DEGREE : study == Study.DISTANCE ? DISTANCE : VERTICES;
      List<String> families =
          study == Study.DEGREE ? Caterpillar.FAMILIES : results.plan().families();
      return new Figure(
          name,
          title,
          caption,
          Kind.LINES,
          x,
          yAxis,
          legend,
          panels(families, legend, this::series));
    }

    private Series series(String family, String name) {
      if (!oracles.contains(name)) {
        List<Measurement> areas =
            oracles.stream()
                .map(oracle -> results.select(study, Metric.INTERVAL_VERTICES, oracle, family))
                .max(Comparator.comparingInt(List::size))
                .orElseThrow();
        return new Series(name, false, dots(areas.stream(), y));
      }
      Growth space = results.oracles().get(oracles.indexOf(name)).bounds().space();
      boolean steep = metric == Metric.BYTES && space == Growth.QUADRATIC;
      return new Series(name, steep, dots(results.select(study, metric, name, family).stream(), y));
    }
  }
}
