package cat0.bench.claims;

import static cat0.bench.claims.Table.escapeHtml;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import cat0.bench.claims.Event.Note;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The report as one HTML page that needs no other file, and its main tables as Markdown. */
final class Page {
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private Page() {}

  static String markdown(Results results, List<Claim> claims) {
    return String.join(
        "\n",
        Setting.table(results).markdown(),
        Tables.verdicts(claims).markdown(),
        "At the largest size that each oracle reached:\n",
        Tables.largest(results).markdown()
            + results.notes().stream()
                .map(note -> "\n" + Table.escapeMarkdown(note.toString()) + "\n")
                .collect(joining()));
  }

  static String html(Results results, List<Claim> claims, Map<Figure, String> plots)
      throws IOException {
    Map<String, String> slots =
        Map.ofEntries(
            Map.entry("tally", tally(claims)),
            Map.entry("setting", Setting.table(results).html()),
            Map.entry("verdicts", Tables.verdicts(claims).html()),
            Map.entry("notes", results.notes().stream().map(Page::note).collect(joining())),
            Map.entry("holdsBelow", Text.rounded(Fit.HOLDS_BELOW)),
            Map.entry("failsFrom", Text.rounded(Fit.FAILS_FROM)),
            Map.entry("estimateFactor", Text.rounded(Judge.ESTIMATE_FACTOR)),
            Map.entry("figures", plots.isEmpty() ? "<p>" + Plot.NO_FONTS + "</p>" : figures(plots)),
            Map.entry("comparisons", comparisons(results)),
            Map.entry("largest", Tables.largest(results).html()),
            Map.entry("fits", Tables.fits(claims).html()));
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("index.html"))) {
      return SLOT.matcher(new String(in.readAllBytes(), UTF_8))
          .replaceAll(
              slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
    }
  }

  private static String tally(List<Claim> claims) {
    return Stream.of(Verdict.values())
        .map(v -> v + ": " + claims.stream().filter(claim -> claim.verdict() == v).count())
        .collect(joining(" · "));
  }

  private static String note(Note note) {
    return "<p class=\"note\">" + escapeHtml(note.toString()) + "</p>\n";
  }

  private static String figures(Map<Figure, String> plots) {
    StringBuilder html = new StringBuilder();
    plots.forEach(
        (figure, svg) ->
            html.append(
                    "<h3 id=\"" + figure.name() + "\">" + escapeHtml(figure.title()) + "</h3>\n")
                .append("<p>" + escapeHtml(figure.caption()) + "</p>\n")
                .append("<img alt=\"" + escapeHtml(figure.title()) + "\"")
                .append(" src=\"data:image/svg+xml;base64,")
                .append(Base64.getEncoder().encodeToString(svg.getBytes(UTF_8)))
                .append("\">\n"));
    return html.toString();
  }

  private static String comparisons(Results results) {
    StringBuilder html = new StringBuilder();
    for (String family : Plan.COMMON_FAMILIES) {
      Tables.comparisonSetting(results, family)
          .ifPresent(
              setting ->
                  html.append("<p><b>" + family + "</b>: " + setting + "</p>\n")
                      .append(Tables.comparison(results, family).html()));
    }
    return html.toString();
  }
}
