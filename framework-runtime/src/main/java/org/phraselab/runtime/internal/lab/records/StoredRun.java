package org.phraselab.runtime.internal.lab.records;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.typesafe.config.Config;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.files.Digest;
import org.phraselab.runtime.internal.engine.files.FileTrees;
import org.phraselab.runtime.internal.engine.files.UserPaths;
import org.phraselab.runtime.internal.smt.decode.Segmentation;
import org.phraselab.runtime.internal.smt.evaluate.Statistics;

/** A record on disk. Its larger files are read on demand; damage is an {@link InputException}. */
public final class StoredRun {
  private final Path folder;
  private final RecordIndex manifest;

  StoredRun(Path folder, RecordIndex manifest) {
    this.folder = folder;
    this.manifest = manifest;
  }

  /** Opens a record's folder, which may lie anywhere, and checks its {@code record.json}. */
  public static StoredRun open(Path folder) {
    StoredRun stored = openAsItIs(folder);
    stored.refuse(stored.damage(false));
    return stored;
  }

  static StoredRun openAsItIs(Path folder) {
    Path absolute = UserPaths.absolute(folder);
    try {
      return new StoredRun(absolute, RecordIndex.read(inside(absolute, Layout.MANIFEST)));
    } catch (IOException e) {
      throw damaged(absolute, Layout.MANIFEST, e);
    }
  }

  /** This record, once all of its files are found to be as they were written. */
  @CanIgnoreReturnValue
  public StoredRun verified() {
    refuse(damage());
    return this;
  }

  /** Which of the record's files has changed since it was written, if one has. */
  public Optional<String> damage() {
    return damage(true);
  }

  private Optional<String> damage(boolean allFiles) {
    Path file = attachment(Layout.MANIFEST);
    try {
      if (!Seal.isIntact(file)) {
        return Seal.in(file).isPresent()
            ? Optional.of(Layout.MANIFEST + " has changed")
            : new UnsealedRecord(this).damage();
      }
      Map<String, String> digests =
          allFiles ? Seal.in(file).map(Seal::files).orElse(Map.of()) : Map.of();
      for (Map.Entry<String, String> entry : digests.entrySet()) {
        if (!Digest.of(attachment(entry.getKey())).equals(entry.getValue())) {
          return Optional.of(entry.getKey() + " has changed");
        }
      }
      return Optional.empty();
    } catch (IOException e) {
      throw damaged(folder, Layout.MANIFEST, e);
    }
  }

  private void refuse(Optional<String> damage) {
    if (damage.isPresent()) {
      throw new InputException(
          "The record %s is damaged: %s. Copy the record again, run its experiment again, or delete its folder."
              .formatted(folder, PlainText.oneLine(damage.get())));
    }
  }

  byte[] bytes(String name) throws IOException {
    return Files.readAllBytes(attachment(name));
  }

  /** Twelve hex digits, which follow from what was run and what came out. */
  public String id() {
    return manifest.id();
  }

  /** The record's folder, as an absolute path. */
  public Path folder() {
    return folder;
  }

  /** What was run and how it went. */
  public Run run() {
    return manifest.run();
  }

  /** Whether it holds the output of another program. Only such a record has no steps. */
  public boolean isImported() {
    return run().steps().isEmpty();
  }

  /** All files of a test set, by their names in the record. */
  public Map<String, Path> filesOf(TestResult test) throws IOException {
    String prefix = Layout.inTest(test.name(), "");
    Map<String, Path> files = new TreeMap<>();
    for (String name : FileTrees.files(folder.resolve(prefix)).keySet()) {
      files.put(prefix + name, attachment(prefix + name));
    }
    return files;
  }

  /** The test sets, in the config's order. */
  public List<TestResult> tests() {
    return manifest.tests();
  }

  /** The named test set, if the run has it. */
  public Optional<TestResult> test(String name) {
    return tests().stream().filter(test -> test.name().equals(name)).findFirst();
  }

  /** The further figures: the run's own, then each test set's as {@code TEST.FIGURE}. */
  public Map<String, Double> figures() {
    Map<String, Double> figures = new LinkedHashMap<>(run().figures());
    for (TestResult test : tests()) {
      test.figures().forEach((name, value) -> figures.put(test.name() + "." + name, value));
    }
    return figures;
  }

  /** The resolved config, as it is stored. */
  public String configText() {
    return String.join("\n", lines(Layout.CONFIG)) + "\n";
  }

  /** The resolved config. It can include no file and read no variable. */
  public Config config() {
    try {
      return SealedConfig.parse(configText(), folder.resolve(Layout.CONFIG).toString());
    } catch (IllegalArgumentException e) {
      throw damaged(folder, Layout.CONFIG, e);
    }
  }

  /** A file that was attached under this name. It is sure to lie inside the record. */
  public Path attachment(String name) {
    try {
      return inside(folder, name);
    } catch (IOException | InvalidPathException e) {
      throw damaged(folder, name, e);
    }
  }

  /** The file with a test set's translations, one a line. */
  public Path translationFile(TestResult test) {
    return folder.resolve(Layout.translation(test.name()));
  }

  /** A test set's translations. */
  public List<String> translations(TestResult test) {
    return sentences(test, Layout.translation(test.name()), lines -> lines);
  }

  /** A test set's source sentences. */
  public List<String> sources(TestResult test) {
    return sentences(test, Layout.source(test.name()), lines -> lines);
  }

  /** A test set's references, one list for each reference file. */
  public List<List<String>> references(TestResult test) {
    List<List<String>> references = new ArrayList<>();
    for (int index = 0; index < test.references(); index++) {
      references.add(sentences(test, Layout.reference(test.name(), index), lines -> lines));
    }
    return references;
  }

  /** The phrases of each translation. */
  public List<Segmentation> segmentations(TestResult test) {
    return sentences(
        test,
        Layout.phrases(test.name()),
        lines -> lines.stream().map(Segmentation::parse).toList());
  }

  /** A metric's statistics of each translation. */
  public Statistics statistics(TestResult test, String metric) {
    return sentences(test, Layout.statistics(test.name(), metric), Statistics::parse);
  }

  /** Each translation's share of a metric's score, as in {@link Statistics#shares}. */
  public Statistics shares(TestResult test, String metric) {
    return sentences(test, Layout.shares(test.name(), metric), Statistics::parse);
  }

  private <T> T sentences(TestResult test, String name, Function<List<String>, T> parser) {
    List<String> lines = lines(name);
    try {
      if (lines.size() != test.sentences()) {
        throw new IllegalArgumentException(
            "it has " + lines.size() + " lines in place of " + test.sentences());
      }
      return parser.apply(lines);
    } catch (IllegalArgumentException e) {
      throw damaged(folder, name, e);
    }
  }

  private List<String> lines(String name) {
    try {
      return Files.readString(inside(folder, name)).lines().toList();
    } catch (IOException e) {
      throw damaged(folder, name, e);
    }
  }

  // Someone else's record may hold ".." in a name, or a link to a file of ours.
  private static Path inside(Path folder, String name) throws IOException {
    Path file = folder.resolve(name).normalize();
    if (file.startsWith(folder) && !Files.isRegularFile(file)) {
      throw new IOException("it is missing");
    }
    if (!file.startsWith(folder) || !file.toRealPath().startsWith(folder.toRealPath())) {
      throw new IOException("it leads outside the record");
    }
    return file;
  }

  private static InputException damaged(Path folder, String name, Exception cause) {
    String reason = cause.getMessage();
    if (cause instanceof JsonProcessingException json) {
      reason = "it is not the JSON of a record (" + json.getOriginalMessage() + ")";
    } else if (cause instanceof CharacterCodingException) {
      reason = "it is not UTF-8";
    }
    return new InputException(
        "Cannot read %s in the record %s: %s. Copy the record again, or run its experiment again."
            .formatted(name, folder, reason),
        cause);
  }
}
