package org.phraselab.runtime.internal.lab.records;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Suppliers;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.phraselab.api.InputException;

/** Finds the records that a user's RUN stands for. */
final class RunNames {
  private static final int MOST_SUGGESTIONS = 12;

  private final RecordStore store;
  private final Supplier<List<StoredRun>> records;

  RunNames(RecordStore store) {
    this.store = store;
    this.records = Suppliers.memoize(store::list);
  }

  List<StoredRun> resolve(String name) {
    if (name.isEmpty()) {
      throw new InputException("The name of a run is empty. `phraselab runs` lists the runs.");
    }
    Optional<Path> own = folders(name::equals).stream().findFirst().or(() -> recordAt(name));
    if (own.isPresent()) {
      return List.of(StoredRun.open(own.get()));
    }
    List<StoredRun> all = records.get();
    List<StoredRun> named = latest(all, name);
    return named.isEmpty() ? List.of(byPrefix(all, name)) : named;
  }

  private static Optional<Path> recordAt(String name) {
    try {
      return Optional.of(Path.of(name)).filter(path -> Files.exists(path.resolve(Layout.MANIFEST)));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  static List<StoredRun> latest(List<StoredRun> all, String name) {
    List<StoredRun> named =
        all.stream()
            .filter(
                stored ->
                    stored.run().experiment().equals(name)
                        || stored.run().systemName().equals(name))
            .toList();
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
