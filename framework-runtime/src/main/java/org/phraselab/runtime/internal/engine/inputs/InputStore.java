package org.phraselab.runtime.internal.engine.inputs;

import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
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
  private final Download.Network network;
  private final Map<Path, Path> drainedPipes = new HashMap<>();
  private final Map<String, Path> found = new HashMap<>();

  /**
   * A store in the folder {@code cache}, which is made when first needed.
   *
   * @param scratch for unfinished files, on the file system of the cache
   * @param data a folder whose files stand in for downloads: {@code PHRASELAB_DATA}
   */
  public InputStore(Path cache, Scratch scratch, Optional<Path> data, Progress progress) {
    this(cache, scratch, data, progress, Download.Network.standard());
  }

  InputStore(
      Path cache,
      Scratch scratch,
      Optional<Path> data,
      Progress progress,
      Download.Network network) {
    this.network = network;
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

  /** Forgets where files were found and what pipes gave. */
  public synchronized void lookAgain() {
    found.clear();
    drainedPipes.clear();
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
      drained = store(part -> copy(in, part));
      drainedPipes.put(path, drained);
      return drained;
    }
  }

  private Path download(FileSpec.Remote remote) throws IOException {
    return store(
        part -> {
          String digest =
              remote.url().getScheme().equals("file")
                  ? copyLocal(remote.url(), part)
                  : copyRemote(remote, part);
          if (!digest.equals(remote.sha256())) {
            throw new InputException(
                "%s has the sha256 %s, not %s. The file (%s bytes) has changed or was damaged on the way, and is not used."
                    .formatted(remote.url(), digest, remote.sha256(), Files.size(part)));
          }
          return digest;
        });
  }

  private static String copyLocal(URI url, Path part) throws IOException {
    try (InputStream in = TextReader.openBytes(new File(url.getPath()).toPath(), url.toString())) {
      return copy(in, part);
    }
  }

  /** With Content-Encoding, the user's digest may be that of the bytes sent or of their content. */
  private String copyRemote(FileSpec.Remote remote, Path part) throws IOException {
    Download download = new Download(remote.url(), network, progress);
    download.saveAs(part);
    String digest = Digest.of(part);
    if (digest.equals(remote.sha256()) || !download.wasCompressedOnTheWay()) {
      return digest;
    }
    Path sent = Files.move(part, part.resolveSibling("sent"));
    try (InputStream in = Files.newInputStream(sent)) {
      return copy(new GZIPInputStream(in), part);
    } catch (ZipException | EOFException e) {
      throw new InputException(
          remote.url() + " was sent as gzip, but is damaged or cut off. Try again.", e);
    } finally {
      Files.delete(sent);
    }
  }

  private Path store(Content content) throws IOException {
    Path part = scratch.newFolder().resolve("part");
    try {
      String digest = content.writeTo(part);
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

  private static String copy(InputStream in, Path file) throws IOException {
    Files.copy(in, file);
    return Digest.of(file);
  }

  @FunctionalInterface
  private interface Content {
    /** Writes the file, and returns its digest. */
    String writeTo(Path file) throws IOException;
  }
}
