package org.phraselab.runtime.internal.engine.graph;

import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phraselab.api.InputException;
import org.phraselab.api.step.Folders;
import org.phraselab.runtime.internal.engine.config.Block;
import org.phraselab.runtime.internal.engine.extensions.Names;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.phraselab.runtime.internal.engine.files.Digest;
import org.phraselab.runtime.internal.engine.files.FileTrees;

/**
 * The file that {@code { step = NAME }} stands for. It has a path before the step has run, so that
 * whatever takes a file takes this one too.
 */
public final class StepFile {
  private static final String STEP = "step";
  private static final String FILE = "file";

  private final Graph graph;
  private final Place name;
  private final Optional<String> file;
  private final Path path;
  private boolean provided;

  private StepFile(Graph graph, Place name, Optional<String> file, Path path) {
    this.graph = graph;
    this.name = name;
    this.file = file;
    this.path = path;
  }

  /** Whether a value, in a place where a file can stand, names a step. */
  public static boolean isNamedBy(Place place) {
    return place.value() instanceof ConfigObject && new Block(place).find(STEP).isPresent();
  }

  static StepFile parse(Graph graph, Place reference, Path folder) {
    Block block = new Block(reference);
    block.allowOnly(List.of(STEP, FILE));
    Place name = block.get(STEP);
    Optional<String> file = block.find(FILE).map(StepFile::inside);
    String plain = name.text().replaceAll("[^\\p{L}\\p{N}_+-]", "-");
    Path own = folder.resolve(new Digest().add(name.text()).add(file.orElse("")).hex());
    Path last = file.map(Path::of).map(Path::getFileName).orElse(Path.of("step-" + plain));
    return new StepFile(graph, name, file, own.resolve(last));
  }

  private static String inside(Place file) {
    if (file.text().matches("(?s)|/.*|(.*/)?\\.\\.?(/.*)?|.*[\\p{Cntrl}\\\\].*")) {
      throw file.error("name a file inside the step's output folder, such as tags.txt.");
    }
    return file.text();
  }

  public Path path() {
    return path;
  }

  public Step step() {
    return graph.named(name.text(), name);
  }

  /** How a config writes it. */
  public ConfigValue reference() {
    Map<String, String> keys = new HashMap<>(Map.of(STEP, name.text()));
    file.ifPresent(given -> keys.put(FILE, given));
    return ConfigValueFactory.fromMap(keys);
  }

  Graph graph() {
    return graph;
  }

  Optional<String> file() {
    return file;
  }

  synchronized boolean isProvided() {
    return provided;
  }

  /** Puts the step's result at the path, if the step is done. */
  synchronized void provide() throws IOException {
    Optional<Path> result = provided ? Optional.empty() : graph.snapshot().find(step());
    if (result.isEmpty()) {
      return;
    }
    Files.createDirectories(path.getParent());
    Files.deleteIfExists(path);
    Optional<Graph.AsText> text = graph.textOf(step()).filter(unused -> file.isEmpty());
    if (text.isPresent()) {
      text.get().write(result.get(), path);
    } else {
      link(existing(result.get()));
    }
    provided = true;
  }

  private Path existing(Path result) throws IOException {
    Path wanted = result.resolve(file.orElse(Folders.TEXT));
    if (!Files.exists(wanted)) {
      List<String> written =
          FileTrees.files(result).keySet().stream()
              .filter(each -> !each.startsWith("phraselab.") && !each.startsWith("."))
              .toList();
      throw name.error(
          "the step '%s' wrote no %s. Name one of its files with file = NAME. %s"
              .formatted(
                  name.text(),
                  file.map(each -> "file '" + each + "'").orElse("text"),
                  Names.advice(file.orElse(""), written)));
    }
    return wanted;
  }

  private void link(Path wanted) throws IOException {
    try {
      Files.createSymbolicLink(path, wanted);
    } catch (FileSystemException | UnsupportedOperationException e) {
      FileTrees.copy(wanted, path);
    }
  }

  /**
   * Gives a constructor something to open: the result if it is wanted and done, or an empty file.
   */
  synchronized void provideOrStandIn(boolean wanted) throws IOException {
    if (wanted && isPlanned()) {
      provide();
    }
    if (!provided) {
      Files.createDirectories(path.getParent());
      Files.write(path, new byte[0]);
    }
  }

  /** A built-in step is planned later than the extensions are first asked what they declare. */
  private boolean isPlanned() {
    try {
      return !step().planName().isEmpty();
    } catch (InputException e) {
      return false;
    }
  }

  /** For an extension that cannot say what it needs from an empty file. */
  void computeNow(Place user) throws IOException {
    if (!isProvided() && !graph.snapshot().results().computeNow(step())) {
      throw user.error(
          "this reads the result of the step '%s' before the other steps can be planned. Run the experiment once, without --dry-run."
              .formatted(name.text()));
    }
    provide();
  }
}
