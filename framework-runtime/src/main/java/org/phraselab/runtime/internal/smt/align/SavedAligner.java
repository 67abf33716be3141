package org.phraselab.runtime.internal.smt.align;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigRenderOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.phraselab.api.InputException;
import org.phraselab.api.align.ReusableAligner;
import org.phraselab.api.align.Symmetrizer;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.files.FileTrees;
import org.phraselab.runtime.internal.engine.files.UserPaths;

/**
 * A folder with a trained aligner: its own files under {@code model}, what its symmetrizer learned
 * under {@code symmetrizer}, the settings that it was trained with, and a manifest of the format
 * version and every file's checksum.
 */
public record SavedAligner(Path folder) {
  private static final String MANIFEST = "manifest";
  private static final String SETTINGS = "settings.json";
  private static final String MODEL = "model";
  private static final String SYMMETRIZER = "symmetrizer";
  private static final String HEADER = "phraselab-aligner ";
  private static final int VERSION = 1;
  private static final int MAX_MANIFEST_BYTES = 1 << 24;

  /** Trains the aligner and saves it into the folder, which is empty. */
  public void train(ReusableAligner aligner, ParallelCorpus corpus, Config settings)
      throws IOException {
    aligner.train(corpus, Files.createDirectories(model()));
    seal(settings);
  }

  /**
   * Adds what the symmetrizer learned, and copies of the files that its settings name, so that the
   * folder can be moved.
   */
  public void addSymmetrizer(Path learned, AlignerSetup setup) throws IOException {
    Files.createDirectories(folder.resolve(SYMMETRIZER));
    FileTrees.copy(learned, symmetrizerModel());
    Map<Path, String> copies = new HashMap<>();
    for (Path file : setup.symmetrizer().files()) {
      String name = SYMMETRIZER + "/" + (copies.size() + 1) + "-" + file.getFileName();
      copies.put(file, name);
      if (Files.isRegularFile(file) || Files.isDirectory(file)) {
        FileTrees.copy(file.toRealPath(), folder.resolve(name));
      } else {
        Files.createFile(folder.resolve(name)); // A pipe has been read to its end.
      }
    }
    seal(setup.settings(file -> copies.getOrDefault(file, file.toString())));
  }

  /** What was saved for this symmetrizer. With another type or other files it has to learn anew. */
  public Optional<Path> learnedBy(Configured<Symmetrizer> symmetrizer) {
    Path own = UserPaths.absolute(folder).resolve(SYMMETRIZER);
    boolean same =
        Files.isDirectory(symmetrizerModel())
            && symmetrizer.type().equals(settings().getString(AlignerSetup.SYMMETRIZER + ".type"))
            && symmetrizer.files().stream().allMatch(file -> file.startsWith(own));
    return same ? Optional.of(symmetrizerModel()) : Optional.empty();
  }

  /** The saved settings under the given ones. A block with a type of its own replaces one. */
  public Config under(Config given) throws IOException {
    Config saved = verifiedSettings();
    for (String key :
        List.of(AlignerSetup.ALIGNER, AlignerSetup.SYMMETRIZER, AlignerSetup.FILTER)) {
      String path = key + ".type";
      if (given.hasPath(path)
          && saved.hasPath(path)
          && !given.getAnyRef(path).equals(saved.getAnyRef(path))) {
        if (key.equals(AlignerSetup.ALIGNER)) {
          throw new InputException(
              (folder + " holds an aligner of type " + saved.getAnyRef(path) + ", not ")
                  + (given.getAnyRef(path) + ". Leave out the type."));
        }
        saved = saved.withoutPath(key);
      }
    }
    return given.withFallback(saved);
  }

  Path symmetrizerModel() {
    return folder.resolve(SYMMETRIZER).resolve(MODEL);
  }

  private void seal(Config settings) throws IOException {
    String json = settings.root().render(ConfigRenderOptions.concise().setFormatted(true));
    Files.writeString(folder.resolve(SETTINGS), json);
    Files.writeString(folder.resolve(MANIFEST), manifest());
  }

  /** Checks every file, and returns the settings that were saved. */
  public Config verifiedSettings() throws IOException {
    String stored = storedManifest();
    if (!stored.startsWith(HEADER)) {
      throw new InputException(
          folder + " is not a saved aligner. Name a folder that 'align --save' wrote.");
    }
    if (!stored.startsWith(HEADER + VERSION + "\n")) {
      throw new InputException(
          (folder + " has a format version that this Phraselab, which reads version " + VERSION)
              + ", does not know. Use a newer Phraselab.");
    }
    if (!stored.equals(new String(manifest().getBytes(UTF_8), ISO_8859_1))) {
      throw damaged("a file is missing, added or changed");
    }
    return settings();
  }

  private Config settings() {
    try {
      return ConfigFactory.parseFile(
          folder.resolve(SETTINGS).toFile(), ConfigParseOptions.defaults().setAllowMissing(false));
    } catch (ConfigException e) {
      throw damaged("its settings cannot be read");
    }
  }

  /** The folder that the aligner itself wrote. */
  public Path model() {
    return folder.resolve(MODEL);
  }

  /** The manifest, a char for each byte, or nothing if there is none. */
  private String storedManifest() throws IOException {
    if (!Files.isRegularFile(folder.resolve(MANIFEST))) {
      return "";
    }
    try (InputStream in = Files.newInputStream(folder.resolve(MANIFEST))) {
      return new String(in.readNBytes(MAX_MANIFEST_BYTES), ISO_8859_1);
    }
  }

  private String manifest() throws IOException {
    Path root = folder.toRealPath();
    Map<String, Path> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(root)) {
      paths
          .filter(
              path ->
                  path.startsWith(root.resolve(MODEL))
                      || path.startsWith(root.resolve(SYMMETRIZER))
                      || path.equals(root.resolve(SETTINGS)))
          .filter(Files::isRegularFile)
          .forEach(path -> files.put(root.relativize(path).toString().replace('\\', '/'), path));
    }
    StringBuilder text = new StringBuilder(HEADER + VERSION + "\n");
    for (var file : files.entrySet()) {
      text.append(MoreFiles.asByteSource(file.getValue()).hash(Hashing.crc32()));
      text.append("  ").append(file.getKey()).append('\n');
    }
    return text.toString();
  }

  private InputException damaged(String why) {
    return new InputException(folder + " is damaged: " + why + ". Copy or train it again.");
  }
}
