package org.phraselab.runtime.internal.lab.records;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.Suppliers;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.phraselab.api.InputException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds the records that a user's RUN stands for. */
final class RunNames {
  private static final Logger LOG = LoggerFactory.getLogger(RunNames.class);
  private static final Comparator<StoredRun> IN_ORDER_OF_IMPORT =
      Comparator.comparingInt((StoredRun run) -> run.run().batch().position())
          .thenComparing(StoredRun::id);
  private static final int MOST_SUGGESTIONS = 12;

  private final RecordStore store;
  private final Supplier<List<StoredRun>> records;

  RunNames(RecordStore store) {
    this.store = store;
    this.records = Suppliers.memoize(store::list);
  }

  /** The records, each checked against its seal. */
  List<StoredRun> resolve(String name) {
    return resolveAsTheyAre(name).stream().map(StoredRun::verified).toList();
  }

  List<StoredRun> resolveAsTheyAre(String name) {
    if (name.isEmpty()) {
      throw new InputException("The name of a run is empty. `phraselab runs` lists the runs.");
    }
    Optional<Path> own = folders(name::equals).stream().findFirst().or(() -> recordAt(name));
    if (own.isPresent()) {
      return List.of(StoredRun.openAsItIs(own.get()));
    }
    List<StoredRun> all = records.get();
    if (folders(id -> id.startsWith(name)).isEmpty() || !latest(all, name).isEmpty()) {
      refuseDamaged(name);
    }
    List<StoredRun> named = latest(all, name);
    return named.isEmpty() ? List.of(byPrefix(all, name)) : named;
  }

  /** The runs of the latest call of {@code run}, which any damaged record might belong to. */
  List<StoredRun> latest() {
    List<StoredRun> all = records.get();
    unlisted()
        .filter(folder -> Files.exists(folder.resolve(Layout.MANIFEST)))
        .forEach(StoredRun::open);
    if (all.isEmpty()) {
      throw new InputException(
          store.root() + " holds no records. Run an experiment, or name another --workspace.");
    }
    return latest(all, all.get(all.size() - 1).run().experiment()).stream()
        .map(StoredRun::verified)
        .toList();
  }

  /**
   * To pass over a damaged record would give the name to other runs. Opening it says what is wrong.
   */
  private void refuseDamaged(String name) {
    unlisted()
        .filter(folder -> Seal.mayBeOf(folder.resolve(Layout.MANIFEST), name))
        .forEach(StoredRun::open);
  }

  private Stream<Path> unlisted() {
    Set<Path> listed = records.get().stream().map(StoredRun::folder).collect(toSet());
    return store.folders().stream().filter(folder -> !listed.contains(folder));
  }

  private static Optional<Path> recordAt(String name) {
    try {
      return Optional.of(Path.of(name)).filter(path -> Files.exists(path.resolve(Layout.MANIFEST)));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** The latest runs of that name, and then the latest import of each imported variant. */
  static List<StoredRun> latest(List<StoredRun> all, String name) {
    List<StoredRun> named =
        all.stream()
            .filter(
                stored ->
                    stored.run().experiment().equals(name)
                        || stored.run().systemName().equals(name))
            .toList();
    List<StoredRun> found = latestRun(named.stream().filter(run -> !run.isImported()).toList());
    Map<String, StoredRun> imports = new HashMap<>();
    named.stream()
        .filter(StoredRun::isImported)
        .forEach(run -> imports.put(run.run().variant(), run));
    found.forEach(run -> imports.remove(run.run().variant()));
    for (StoredRun imported : imports.values().stream().sorted(IN_ORDER_OF_IMPORT).toList()) {
      if (found.isEmpty() || sharesTests(imported, found.get(0))) {
        found.add(imported);
      } else {
        LOG.warn(
            "{} is left out: it was imported for other test data than {} has. Import it again.",
            imported.run().systemName(),
            found.get(0).run().systemName());
      }
    }
    return found;
  }

  /** Whether they have a test set in common, and agree on all that they have in common. */
  private static boolean sharesTests(StoredRun one, StoredRun other) {
    Set<Boolean> agree =
        one.tests().stream()
            .flatMap(
                test -> other.test(test.name()).map(its -> its.data().equals(test.data())).stream())
            .collect(toSet());
    return agree.equals(Set.of(true));
  }

  /** The runs of the latest call of {@code run}, with earlier seeds of the same systems. */
  private static List<StoredRun> latestRun(List<StoredRun> named) {
    long newest = named.stream().mapToLong(RunNames::started).max().orElse(0);
    List<StoredRun> found =
        new ArrayList<>(named.stream().filter(stored -> started(stored) == newest).toList());
    for (StoredRun earlier : named) {
      List<StoredRun> system = found.stream().filter(each -> isSameSystem(each, earlier)).toList();
      if (!system.isEmpty()
          && system.stream().noneMatch(each -> each.run().seed() == earlier.run().seed())) {
        found.add(found.indexOf(system.get(system.size() - 1)) + 1, earlier);
      }
    }
    return found;
  }

  private static boolean isSameSystem(StoredRun one, StoredRun other) {
    return one.run().variant().equals(other.run().variant())
        && one.run().provenance().equals(other.run().provenance())
        && one.configText().equals(other.configText());
  }

  private static long started(StoredRun stored) {
    return stored.run().batch().startedMillis();
  }

  private StoredRun byPrefix(List<StoredRun> all, String prefix) {
    List<StoredRun> matches = all.stream().filter(run -> run.id().startsWith(prefix)).toList();
    if (matches.size() == 1) {
      return matches.get(0);
    }
    if (matches.size() > 1) {
      throw new InputException(
          "Several runs begin with '%s': %s. Give more of the id."
              .formatted(prefix, some(matches.stream().map(StoredRun::id))));
    }
    List<Path> unreadable = folders(name -> name.startsWith(prefix));
    if (unreadable.size() == 1) {
      return StoredRun.open(unreadable.get(0));
    }
    throw unknown(all, prefix);
  }

  private InputException unknown(List<StoredRun> all, String name) {
    if (all.isEmpty()) {
      return new InputException(
          "There is no run '%s': %s holds no records. Run an experiment, or name another --workspace."
              .formatted(name, store.root()));
    }
    List<Run> runs = all.stream().map(StoredRun::run).toList();
    List<Run> sameExperiment =
        runs.stream().filter(run -> name.startsWith(run.experiment() + "/")).toList();
    Stream<String> known =
        sameExperiment.isEmpty()
            ? runs.stream().map(Run::experiment)
            : sameExperiment.stream().map(Run::systemName);
    return new InputException(
        "There is no run '%s' in %s. Known: %s. `phraselab runs` lists every run."
            .formatted(name, store.root(), some(known)));
  }

  private List<Path> folders(Predicate<String> named) {
    return store.folders().stream()
        .filter(folder -> named.test(folder.getFileName().toString()))
        .toList();
  }

  private static String some(Stream<String> names) {
    return names.distinct().limit(MOST_SUGGESTIONS).map(PlainText::oneLine).collect(joining(", "));
  }
}
