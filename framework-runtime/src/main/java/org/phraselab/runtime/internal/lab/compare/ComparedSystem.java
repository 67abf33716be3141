package org.phraselab.runtime.internal.lab.compare;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.phraselab.runtime.internal.lab.records.Provenance;
import org.phraselab.runtime.internal.lab.records.Run;
import org.phraselab.runtime.internal.lab.records.StoredRun;
import org.phraselab.runtime.internal.lab.records.TestResult;

/**
 * The runs of one variant, which differ only in their seeds.
 *
 * @param label the shortest name that tells it from the systems it is compared with
 * @param runs in order of seed
 * @param settings all that decides its results, by key
 */
public record ComparedSystem(
    String label, List<StoredRun> runs, SortedMap<String, String> settings) {

  private record Identity(
      String experiment,
      String variant,
      SortedMap<String, String> settings,
      List<String> digests) {}

  /**
   * Groups runs into systems, in order of first mention. Runs that share a variant's name but not
   * its config, data and code are different systems; a run given twice counts once.
   */
  public static List<ComparedSystem> group(List<StoredRun> runs) {
    Map<Identity, SortedMap<Long, StoredRun>> groups = new LinkedHashMap<>();
    for (StoredRun stored : runs) {
      groups
          .computeIfAbsent(identity(stored), identity -> new TreeMap<>())
          .putIfAbsent(stored.run().seed(), stored);
    }
    List<ComparedSystem> systems = new ArrayList<>();
    groups.forEach(
        (identity, bySeed) -> {
          List<StoredRun> members = List.copyOf(bySeed.values());
          String label = label(identity, members.get(0), groups.keySet());
          systems.add(new ComparedSystem(label, members, identity.settings()));
        });
    return systems;
  }

  /** The run with the lowest seed, which speaks for the system where one must. */
  public StoredRun first() {
    return runs.get(0);
  }

  /** The named test set, if every run has it. */
  public Optional<TestResult> test(String name) {
    boolean everywhere = runs.stream().allMatch(run -> run.test(name).isPresent());
    return everywhere ? first().test(name) : Optional.empty();
  }

  /** Whether it is the output of another program, which has no steps, weights or config. */
  public boolean isImported() {
    return first().isImported();
  }

  private static Identity identity(StoredRun stored) {
    Run run = stored.run();
    List<String> digests = new ArrayList<>();
    run.provenance().code().stream().map(Provenance.Code::digest).forEach(digests::add);
    stored.tests().stream().map(TestResult::data).forEach(digests::add);
    return new Identity(run.experiment(), run.variant(), FlatSettings.of(stored), digests);
  }

  private static String label(Identity own, StoredRun first, Collection<Identity> all) {
    boolean oneExperiment =
        all.stream().allMatch(other -> other.experiment().equals(own.experiment()));
    long namesakes =
        all.stream()
            .filter(other -> other.experiment().equals(own.experiment()))
            .filter(other -> other.variant().equals(own.variant()))
            .count();
    String name = oneExperiment ? own.variant() : first.run().systemName();
    return namesakes > 1 ? name + "@" + first.id() : name;
  }
}
