package cat0.cli;

import cat0.core.Complex;
import cat0.core.internal.Numbers;
import cat0.formats.Format;
import cat0.generators.Family;
import cat0.generators.Generators;
import cat0.generators.Knob;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cat0 generate}: a member of a family. */
@Command(
    customSynopsis = {
      "cat0 generate FAMILY --size N [OPTIONS] [KNOBS]",
      "       cat0 generate queries FILE --size N [OPTIONS]"
    },
    description = "Make a seeded complex, or random queries for one.",
    subcommands = GenerateQueriesCommand.class,
    commandListHeading = "%nCommands:%n",
    modelTransformer = GenerateCommand.KnobOptions.class,
    footer = {
      "  cat0 generate squaregraph --size 10000 --curvature 0.5 -o hyperbolic.edges",
      "  cat0 generate general --size 1000 --lengths 0.1:10 --seed 7 -o space.graphml",
      "  cat0 generate queries space.graphml --size 1000 -o pairs.csv"
    })
final class GenerateCommand extends Subcommand {
  @Parameters(paramLabel = "FAMILY", arity = "0..1", description = "One of those below.")
  @Nullable String family;

  @Option(names = "--size", paramLabel = "N", description = "About this many vertices.")
  @Nullable Integer size;

  @Option(names = "--seed", paramLabel = "S", description = SEED_HELP)
  long seed = 1;

  @Option(
      names = "--lengths",
      paramLabel = "LEAST:MOST",
      description = "Give each class a random length, uniform in its logarithm.")
  @Nullable String lengths;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = FileArguments.OUT_HELP)
  Path out = FileArguments.STREAM;

  @Mixin OutputOptions output = new OutputOptions();

  @Spec CommandSpec spec = CommandSpec.create();

  /** Makes every knob an option, and lists the families in the help. */
  static final class KnobOptions implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec spec) {
      Table table = new Table();
      for (Family family : Family.values()) {
        table.row("  " + family, family.description());
        for (Knob knob : family.knobs()) {
          String option = "--" + knob.name();
          table.row(
              "",
              "  "
                  + option
                  + " "
                  + Numbers.format(knob.defaultValue())
                  + ": "
                  + knob.description());
          if (spec.findOption(option) == null) {
            spec.addOption(OptionSpec.builder(option).type(Double.class).hidden(true).build());
          }
        }
      }
      spec.usageMessage()
          .sectionMap()
          .merge(
              "optionList",
              help -> "\nFamilies, and their knobs with the defaults:\n" + table + "\n",
              (options, families) -> help -> options.render(help) + families.render(help));
      return spec;
    }
  }

  @Override
  int run(Streams streams) throws IOException {
    String name = family;
    Integer vertices = size;
    if (name == null || vertices == null) {
      throw new UsageException("give a FAMILY and its --size, as in: generate maze --size 10000");
    }
    Family chosen = UsageException.unlessKnown(() -> Family.named(name));
    Map<String, Double> knobs = knobs(chosen, vertices);
    double[] range = lengths == null ? null : range(lengths);
    Format format = output.format(out);
    streams.progress.show("generating");
    Complex complex = chosen.generate(vertices, seed, knobs);
    if (range != null) {
      complex = Generators.withRandomLengths(complex, range[0], range[1], seed);
    }
    OutputOptions.write(complex, format, out, streams);
    return DONE;
  }

  private Map<String, Double> knobs(Family chosen, int vertices) {
    UsageException.require(vertices >= 1, "--size must be at least 1");
    Map<String, Double> knobs = new HashMap<>();
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
      if (option.hidden()) {
        knobs.put(option.longestName().substring("--".length()), option.getValue());
      }
    }
    return knobs;
  }

  private static double[] range(String text) {
    String[] ends = text.split(":", -1);
    double least = Numbers.parse(ends[0]);
    double most = ends.length == 2 ? Numbers.parse(ends[1]) : Double.NaN;
    UsageException.require(
        Complex.MIN_LENGTH <= least && least <= most && most <= Complex.MAX_LENGTH,
        "--lengths takes two numbers from 1e-100 to 1e100, the least first, as in 0.1:10");
    return new double[] {least, most};
  }
}
