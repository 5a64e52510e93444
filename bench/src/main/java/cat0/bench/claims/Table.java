package cat0.bench.claims;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** Rows of text under a header, in the forms that the outputs need. */
record Table(List<String> header, List<List<String>> rows) {
  String plain() {
    int[] widths =
        IntStream.range(0, header.size())
            .map(column -> all().mapToInt(row -> row.get(column).length()).max().orElse(0))
            .toArray();
    StringBuilder text = new StringBuilder();
    for (List<String> row : all().toList()) {
      String line =
          IntStream.range(0, widths.length)
              .mapToObj(i -> row.get(i) + " ".repeat(widths[i] - row.get(i).length()))
              .collect(joining("  "));
      text.append(line.stripTrailing()).append('\n');
    }
    return text.toString();
  }

  String markdown() {
    return markdownRow(header)
        + ("|" + " --- |".repeat(header.size()) + "\n")
        + rows.stream().map(Table::markdownRow).collect(joining());
  }

  private static String markdownRow(List<String> row) {
    return row.stream().map(Table::escapeMarkdown).collect(joining(" | ", "| ", " |\n"));
  }

  static String escapeMarkdown(String text) {
    return text.replaceAll("[\\\\`*_\\[\\]<>|&]", "\\\\$0").replaceAll("\\R", " ");
  }

  String html() {
    return "<div class=\"table\"><table>\n<tr>"
        + header.stream().map(cell -> "<th>" + escapeHtml(cell) + "</th>").collect(joining())
        + "</tr>\n"
        + rows.stream()
            .map(row -> row.stream().map(Table::htmlCell).collect(joining("", "<tr>", "</tr>\n")))
            .collect(joining())
        + "</table></div>\n";
  }

  private static String htmlCell(String cell) {
    boolean isVerdict = Stream.of(Verdict.values()).anyMatch(v -> v.toString().equals(cell));
    return (isVerdict ? "<td class=\"" + cell + "\">" : "<td>") + escapeHtml(cell) + "</td>";
  }

  static String escapeHtml(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  String csv() {
    StringBuilder text = new StringBuilder();
    CSVFormat format = CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
    try {
      format.print(text).printRecords(all().toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private Stream<List<String>> all() {
    return Stream.concat(Stream.of(header), rows.stream());
  }
}
