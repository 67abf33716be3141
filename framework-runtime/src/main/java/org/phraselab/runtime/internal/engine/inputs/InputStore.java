package org.phraselab.runtime.internal.engine.inputs;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.phraselab.api.InputException;
import org.phraselab.api.Progress;
import org.phraselab.api.Scratch;
import org.phraselab.runtime.internal.engine.files.Digest;
import org.phraselab.runtime.internal.engine.files.Publisher;
import org.phraselab.runtime.internal.engine.text.InputFile;
import org.phraselab.runtime.internal.engine.text.TextReader;

/**
 * Makes every input a file that can be read again. Downloads and the content of pipes are kept in a
 * folder under their SHA-256 digests.
 */
public final class InputStore {
  private final Path cache;
  private final Scratch scratch;
  private final Optional<Path> data;
  private final Progress progress;
  private final Map<Path, Path> drainedPipes = new HashMap<>();
  private final Map<String, Path> found = new HashMap<>();

  /**
   * A store in the folder {@code cache}, which is made when first needed.
   *
   * @param scratch for unfinished files, on the file system of the cache
   * @param data a folder whose files stand in for downloads: {@code PHRASELAB_DATA}
   */
  public InputStore(Path cache, Scratch scratch, Optional<Path> data, Progress progress) {
    this.scratch = scratch;
    this.cache = cache;
    this.data = data;
    this.progress = progress;
  }

  /** The file itself, or a verified copy. */
  public synchronized InputFile fetch(FileSpec spec) throws IOException {
    try {
      if (spec instanceof FileSpec.Local local) {
        return new InputFile(readable(local.path()), local.path().toString(), spec.encoding());
      }
      FileSpec.Remote remote = (FileSpec.Remote) spec;
      String path = remote.url().getPath();
      Optional<Path> copy =
          findByDigest(remote.sha256(), path.substring(path.lastIndexOf('/') + 1));
      return new InputFile(
          copy.isPresent() ? copy.get() : download(remote),
          remote.url().toString(),
          spec.encoding());
    } catch (InputException e) {
      throw new InputException(spec.origin() + ": " + e.getMessage(), e);
    }
  }

  /** A file with this digest in the store or the data folder. Its likely name speeds the search. */
  public synchronized Optional<Path> findByDigest(String sha256, String likelyName)
      throws IOException {
    if (!isDigest(sha256)) {
      return Optional.empty();
    }
    if (!found.containsKey(sha256) && hasDigest(cache.resolve(sha256), sha256)) {
      found.put(sha256, cache.resolve(sha256));
    }
    if (!found.containsKey(sha256) && data.isPresent()) {
      DataFolder.candidates(data.get(), likelyName).stream()
          .filter(file -> hasDigest(file, sha256))
          .findFirst()
          .ifPresent(file -> found.put(sha256, file));
    }
    return Optional.ofNullable(found.get(sha256));
  }

  public static boolean isDigest(String text) {
    return text.matches("[0-9a-f]{64}");
  }

  private Path readable(Path path) throws IOException {
    Path drained = drainedPipes.get(path);
    if (drained != null) {
      return drained;
    }
    try (InputStream in = TextReader.openBytes(path, path.toString())) {
      if (Files.isRegularFile(path)) {
        return path;
      }
      drained = store(in::transferTo, digest -> {});
      drainedPipes.put(path, drained);
      return drained;
    }
  }

  private Path download(FileSpec.Remote remote) throws IOException {
    return store(
        out -> new Download(remote.url(), progress).copyTo(out),
        digest -> {
          if (!digest.equals(remote.sha256())) {
            throw new InputException(
                remote.url()
                    + " has the sha256 "
                    + digest
                    + ", not "
                    + remote.sha256()
                    + ". The file has changed or was damaged on the way, and is not used.");
          }
        });
  }

  private Path store(Content content, Consumer<String> verify) throws IOException {
    Path part = scratch.newFolder().resolve("part");
    try {
      String digest = write(content, Files.newOutputStream(part));
      verify.accept(digest);
      Path stored = Files.createDirectories(cache).resolve(digest);
      Publisher.publish(part, stored);
      return stored;
    } finally {
      Files.deleteIfExists(part);
    }
  }

  private static boolean hasDigest(Path file, String sha256) {
    try {
      return Digest.of(file).equals(sha256);
    } catch (IOException e) {
      return false;
    }
  }

  /** Writes the content, closes the stream, and returns the digest. */
  private static String write(Content content, OutputStream to) throws IOException {
    try (DigestOutputStream out =
        new DigestOutputStream(to, MessageDigest.getInstance("SHA-256"))) {
      content.copyTo(out);
      return HexFormat.of().formatHex(out.getMessageDigest().digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  @FunctionalInterface
  private interface Content {
    void copyTo(OutputStream out) throws IOException;
  }
}
