package cat0.bench.claims;

import cat0.bench.claims.Event.Note;
import cat0.bench.claims.Event.Progress;
import cat0.bench.claims.count.CountingAgent;
import cat0.core.spi.OracleProvider;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Counts or times one oracle.
 *
 * @param type the provider's class, which has a public constructor as {@code ServiceLoader} demands
 * @param given the user's complex, or null for the generated ones
 * @param largest null for counting; for timing, how far the counting went in each family
 */
record OracleJob(
    String oracle,
    Class<? extends OracleProvider> type,
    Plan plan,
    long seed,
    @Nullable EdgeList given,
    @Nullable Map<String, Integer> largest)
    implements Job {

  /** The family of a user's complex. */
  static final String GIVEN = "the given complex";

  @Override
  public boolean counts() {
    return largest == null;
  }

  @Override
  public void run(Consumer<Event> events) {
    events.accept(new Progress("starting", 0));
    OracleProvider provider;
    try {
      provider = type.getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      events.accept(new Note(oracle, true, "its provider cannot be created: " + e));
      return;
    }
    Meter meter =
        largest == null
            ? new CountingMeter(provider, plan.buildBudget())
            : new TimingMeter(provider, plan, largest);
    Studies studies = new Studies(provider, meter, plan, seed, events);
    if (given != null) {
      studies.runOn(GIVEN, given.build());
    } else if (largest == null) {
      studies.runAll(plan.families());
    } else {
      studies.runAll(plan.timedFamilies().stream().filter(largest::containsKey).toList());
    }
    List<String> uncounted = counts() ? CountingAgent.uncounted() : List.of();
    if (!uncounted.isEmpty()) {
      events.accept(new Note(oracle, false, "look-ups could not be counted in " + uncounted));
    }
  }
}
