package cat0.bench.claims;

import static cat0.bench.claims.Verdict.FAILS;
import static cat0.bench.claims.Verdict.HOLDS;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import cat0.bench.claims.Event.Note;
import cat0.core.spi.OracleProvider;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Counts flawed oracles in a real child JVM, and checks that just their false claims fail. */
@Execution(ExecutionMode.CONCURRENT)
class VerdictTest {
  static Plan small(String... families) {
    List<String> names = List.of(families);
    List<Integer> sizes = Plan.halvings(15_625, 9);
    return new Plan(
        "test", names, names, sizes, 200, 128, 1024, 1L << 30, 9, 1, Duration.ofMinutes(5));
  }

  private final List<Measurement> measurements = new ArrayList<>();
  private final List<Note> notes = new ArrayList<>();

  private Map<String, Verdict> judge(OracleProvider oracle, Plan plan) throws Exception {
    Fork.run(
        new OracleJob(oracle.name(), oracle.getClass(), plan, 7, null, null),
        plan.patience(),
        event -> {
          if (event instanceof Measurement measurement) {
            measurements.add(measurement);
          } else if (event instanceof Note note) {
            notes.add(note);
          }
        });
    return Judge.claims(new Results(plan, 7, List.of(oracle), measurements, notes)).stream()
        .filter(claim -> !claim.oracle().isEmpty())
        .collect(toMap(Claim::subject, Claim::verdict));
  }

  @Test
  void scanningTheIntervalFails() throws Exception {
    assertThat(judge(new Impostors.Scanner(), small("grid")))
        .containsEntry("query by d", FAILS)
        .containsEntry("space", HOLDS)
        .containsEntry("estimate", HOLDS)
        .containsEntry("build", HOLDS);
    assertThat(notes).isEmpty();
  }

  @Test
  void anExtraLogarithmOfSpaceFails() throws Exception {
    assertThat(judge(new Impostors.Hoarder(), small("grid")))
        .containsEntry("space", FAILS)
        .containsEntry("estimate", FAILS)
        .containsEntry("query by d", HOLDS)
        .containsEntry("query by n", HOLDS)
        .containsEntry("query by degree", HOLDS);
  }

  @Test
  void aLogarithmOfTheDegreeAndAScanInsideTheJdkFail() throws Exception {
    assertThat(judge(new Impostors.Searcher(), small("grid")))
        .containsEntry("query by n", FAILS)
        .containsEntry("query by degree", FAILS)
        .containsEntry("space", HOLDS);
  }

  @Test
  void throwingAndWrongAnswersFail() throws Exception {
    assertThat(judge(new Impostors.Broken(), small("grid", "tree")))
        .containsEntry("answers", FAILS)
        .containsEntry("query by d", Verdict.INCONCLUSIVE);
    assertThat(notes.get(0).text()).startsWith("on grid, ").endsWith("no rectangles yet");
    assertThat(notes.get(1).text()).startsWith("on tree, ").endsWith("a boundary of 0 steps");
  }

  @Test
  void endingTheJvmFails() throws Exception {
    assertThat(judge(new Impostors.Quitter(), small("grid"))).containsEntry("answers", FAILS);
    assertThat(notes).singleElement().asString().contains("its JVM ended with status 0");
  }

  @Test
  void aSilentJobIsStopped() throws Exception {
    List<Event> events = new ArrayList<>();
    Fork.run(new FamilyJob(small("grid"), 1), Duration.ZERO, events::add);
    assertThat(events)
        .containsExactly(new Note("", true, "was stopped after 0 s on one measurement"));
  }
}
