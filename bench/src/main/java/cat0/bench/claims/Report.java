package cat0.bench.claims;

import cat0.core.InputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The outcome of a {@link Reproduction}, whose files are written already. Its methods are cheap.
 */
public final class Report {
  private static final String PAGE = "index.html";

  private final List<Claim> claims;
  private final String notes;
  private final Path page;

  private Report(List<Claim> claims, String notes, Path page) {
    this.claims = claims;
    this.notes = notes;
    this.page = page;
  }

  /** Tells whether any claim fails. An inconclusive one does not. */
  public boolean failed() {
    return claims.stream().anyMatch(claim -> claim.verdict() == Verdict.FAILS);
  }

  /** Returns the table of verdicts as plain text, and notes on what could not be measured. */
  public String summary() {
    return Tables.verdicts(claims).plain() + notes;
  }

  /** Returns the report's page, {@code index.html}. */
  public Path page() {
    return page;
  }

  /** Makes sure that the folder can be written, before minutes are spent on measuring. */
  static void prepare(Path folder) {
    String subject = "cannot write the report into " + folder;
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(subject + ": it is not a folder");
    }
    try {
      Files.createDirectories(folder);
      staging(folder).close();
    } catch (IOException e) {
      String reason = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new InputException(subject + ": " + reason, e);
    }
  }

  static Report write(Results results, Path folder) throws IOException {
    List<Claim> claims = Judge.claims(results);
    Map<String, String> files = new LinkedHashMap<>();
    String notes = results.noteLines();
    Map<Figure, String> plots = new LinkedHashMap<>();
    if (Plot.canDraw()) {
      for (Figure figure : Figures.of(results)) {
        plots.put(figure, Plot.svg(figure));
      }
    } else {
      notes += "\n" + Plot.NO_FONTS + "\n";
    }
    plots.forEach((figure, svg) -> files.put(figure.name() + ".svg", svg));
    files.put("measurements.csv", Tables.measurements(results).csv());
    files.put("fits.csv", Tables.fits(claims).csv());
    files.put("verdicts.csv", Tables.verdicts(claims).csv());
    files.put("setting.csv", Setting.table(results).csv());
    files.put("results.json", Json.of(results, claims));
    files.put("verdicts.md", Page.markdown(results, claims));
    files.put(PAGE, Page.html(results, claims, plots));
    try (Scratch staging = staging(folder)) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        Files.writeString(staging.folder().resolve(file.getKey()), file.getValue());
      }
      for (String name : files.keySet()) {
        Path staged = staging.folder().resolve(name);
        Files.move(staged, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
      }
    }
    return new Report(claims, notes, folder.resolve(PAGE));
  }

  private static Scratch staging(Path folder) throws IOException {
    return new Scratch(Files.createTempDirectory(folder, ".cat0-"));
  }
}
