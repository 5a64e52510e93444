package cat0.cli;

import cat0.bench.claims.Report;
import cat0.bench.claims.Reproduction;
import cat0.core.InputException;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code cat0 reproduce}: the paper's claims, measured. */
@Command(
    description = {
      "Measure each oracle against the bounds that it claims.",
      "",
      "It prints a verdict for each claim, and writes index.html with plots, and the data as CSV"
          + " and JSON. The exit status is 1 if a claim fails."
    },
    footer = {
      "  cat0 reproduce --quick -o report",
      "  CAT0_PLUGINS=my-oracle.jar cat0 reproduce --oracle mine,linear -o report"
    })
final class ReproduceCommand extends Subcommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "The folder for the report.")
  Path folder = Path.of("");

  @Option(names = "--quick", description = "Take under two minutes in place of about ten.")
  boolean quick;

  @Mixin MeasureOptions measure = new MeasureOptions();

  @Override
  int run(Streams streams) throws IOException, InterruptedException {
    Report report =
        (quick ? Reproduction.quick() : Reproduction.full())
            .seed(measure.seed)
            .oracles(measure.oracles())
            .progress(MeasureOptions.progress(streams))
            .run(folder);
    streams.println(report.summary().stripTrailing());
    streams.println("\nThe report is " + report.page());
    if (report.failed()) {
      throw new InputException("a claim failed");
    }
    return DONE;
  }
}
