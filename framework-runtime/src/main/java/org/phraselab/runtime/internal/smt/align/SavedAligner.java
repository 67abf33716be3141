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
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.phraselab.api.InputException;
import org.phraselab.api.align.ReusableAligner;
import org.phraselab.api.corpus.ParallelCorpus;

/**
 * A folder with a trained aligner: its own files under {@code model}, the settings that it was
 * trained with, and a manifest of the format version and every file's checksum.
 */
public record SavedAligner(Path folder) {
  private static final String MANIFEST = "manifest";
  private static final String SETTINGS = "settings.json";
  private static final String MODEL = "model";
  private static final String HEADER = "phraselab-aligner ";
  private static final int VERSION = 1;
  private static final int MAX_MANIFEST_BYTES = 1 << 24;

  /** Trains the aligner and saves it into the folder, which is empty. */
  public void train(ReusableAligner aligner, ParallelCorpus corpus, Config settings)
      throws IOException {
    aligner.train(corpus, Files.createDirectories(model()));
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
              path -> path.startsWith(root.resolve(MODEL)) || path.equals(root.resolve(SETTINGS)))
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
