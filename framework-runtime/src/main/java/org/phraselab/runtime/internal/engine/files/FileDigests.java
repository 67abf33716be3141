package org.phraselab.runtime.internal.engine.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The digests of users' files. Those of large ones are remembered until the file changes. */
public final class FileDigests {
  private static final String FORMAT = "phraselab-digest 1\n";
  // File systems keep coarse times: a file this fresh could change again under the same stamp.
  private static final Duration SETTLING = Duration.ofSeconds(2);

  private final Path folder;
  private final Map<String, String> known = new ConcurrentHashMap<>();

  public FileDigests(Path folder) {
    this.folder = folder;
  }

  /** The SHA-256 of a regular file. */
  public String of(Path file) throws IOException {
    Path real = file.toRealPath();
    FileStamp stamp = FileStamp.of(real);
    if (stamp.changed().isAfter(Instant.now().minus(SETTLING))) {
      return Digest.of(real);
    }
    String identity = new Digest().add(real.toString()).add(stamp.text()).hex();
    String digest = known.get(identity);
    if (digest == null) {
      boolean small = Files.size(real) < FileStamp.WORTHWHILE_BYTES;
      digest = small ? Digest.of(real) : remembered(real, identity);
      known.put(identity, digest);
    }
    return digest;
  }

  private String remembered(Path file, String identity) throws IOException {
    Path note = folder.resolve(Digest.of(file.toString()));
    Optional<String> noted = read(note, identity);
    if (noted.isPresent()) {
      return noted.get();
    }
    String digest = Digest.of(file);
    if (Files.isDirectory(folder)) {
      Notes.tryToWrite(note, entry(identity, digest));
    }
    return digest;
  }

  private static Optional<String> read(Path note, String identity) {
    try {
      String text = Files.readString(note, ISO_8859_1);
      return text.lines().skip(1).findFirst().filter(line -> text.equals(entry(identity, line)));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static String entry(String identity, String digest) {
    return FORMAT + digest + "\n" + new Digest().add(identity).add(digest).hex() + "\n";
  }
}
