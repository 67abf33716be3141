package org.phraselab.runtime.internal.engine.cache;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.files.Digest;
import org.phraselab.runtime.internal.engine.files.FileStamp;
import org.phraselab.runtime.internal.engine.files.FileTrees;
import org.phraselab.runtime.internal.engine.files.Notes;

/**
 * The seal on a finished folder: the digest of each of its files. Checking it reads the small
 * files, and a large one only if its {@link FileStamp} has changed since it was last read, so the
 * cost does not grow with the model.
 *
 * @param digest one digest of the names and bytes of all files
 * @param bytes their summed size
 * @param millis how long the folder took to compute
 */
public record Manifest(String digest, long bytes, long millis) {
  private static final String FILE = "phraselab.manifest";
  private static final String VERIFIED = ".verified";
  private static final int VERSION = 1;
  private static final Pattern HEAD =
      Pattern.compile("phraselab-manifest (\\d{1,9})\nbytes (\\d{1,18})\nmillis (\\d{1,18})\n");

  /** Seals a folder. */
  @CanIgnoreReturnValue
  public static Manifest write(Path folder, long millis) throws IOException {
    long bytes = FileTrees.bytes(folder);
    String listing = listing(folder, name -> !name.equals(FILE) && !name.equals(VERIFIED), "");
    String body =
        "phraselab-manifest "
            + VERSION
            + "\nbytes "
            + bytes
            + "\nmillis "
            + millis
            + "\n"
            + listing;
    Files.writeString(folder.resolve(FILE), body + Digest.of(body) + "\n");
    return new Manifest(Digest.of(listing), bytes, millis);
  }

  /** The seal of a folder whose files are all as they were. Files added since do not count. */
  @CanIgnoreReturnValue
  public static Manifest verify(Path folder) throws IOException {
    return verify(folder, verified(folder));
  }

  @CanIgnoreReturnValue
  private static Manifest verify(Path folder, String verified) throws IOException {
    String body = body(folder);
    Matcher head = HEAD.matcher(body);
    if (!head.lookingAt() || Integer.parseInt(head.group(1)) != VERSION) {
      throw new InputException(
          folder + " was written in a newer format. Use a newer Phraselab to read it.");
    }
    String expected = body.substring(head.end());
    Set<String> names = expected.lines().map(Manifest::nameIn).collect(Collectors.toSet());
    String found = listing(folder, names::contains, verified);
    if (!found.equals(expected)) {
      throw new DamageException(firstDifference(expected, found));
    }
    return new Manifest(
        Digest.of(expected), Long.parseLong(head.group(2)), Long.parseLong(head.group(3)));
  }

  /** Whether a folder has been sealed. */
  public static boolean isIn(Path folder) {
    return Files.exists(folder.resolve(FILE));
  }

  /** Reads every byte of a sealed folder. Damage that it finds is then found by every use too. */
  public static void verifyEveryByte(Path folder) throws IOException {
    Path note = folder.resolve(VERIFIED);
    if (Files.isWritable(folder)) {
      Files.deleteIfExists(note);
    }
    verify(folder, "");
  }

  /** The files under a folder, but no seal. */
  public static SortedMap<String, Path> sealedFiles(Path folder) throws IOException {
    SortedMap<String, Path> files = FileTrees.files(folder);
    files.keySet().removeAll(List.of(FILE, VERIFIED));
    return files;
  }

  /** Copies the files under a folder, but no seal. */
  public static void copySealedFiles(Path from, Path to) throws IOException {
    FileTrees.copy(from, to);
    Files.deleteIfExists(to.resolve(FILE));
    Files.deleteIfExists(to.resolve(VERIFIED));
  }

  /** The manifest without its last line, which is the digest of the rest. */
  private static String body(Path folder) throws IOException {
    String text;
    try {
      text = Files.readString(folder.resolve(FILE), ISO_8859_1);
    } catch (NoSuchFileException e) {
      throw new DamageException("its " + FILE + " is missing");
    }
    String body = text.substring(0, text.lastIndexOf('\n', text.length() - 2) + 1);
    if (!text.equals(body + Digest.of(body) + "\n")) {
      throw new DamageException("its " + FILE + " has changed");
    }
    return body;
  }

  private static String verified(Path folder) {
    try {
      return Files.readString(folder.resolve(VERIFIED), ISO_8859_1);
    } catch (IOException e) {
      return "";
    }
  }

  /** A line for each file, with its digest and name. Brings the note of stamps up to date. */
  private static String listing(Path folder, Predicate<String> sealed, String verified)
      throws IOException {
    SortedMap<String, Path> files = FileTrees.files(folder);
    StringBuilder listing = new StringBuilder();
    StringBuilder stamps = new StringBuilder();
    for (Map.Entry<String, Path> entry : files.entrySet()) {
      Path file = entry.getValue();
      String name = URLEncoder.encode(entry.getKey(), UTF_8).replace("%2F", "/");
      if (!sealed.test(name)) {
        continue;
      }
      String digest;
      if (Files.size(file) < FileStamp.WORTHWHILE_BYTES) {
        digest = Digest.of(file);
      } else {
        String stamp = name + FileStamp.of(file).text();
        digest = digest(file, stamp, verified);
        stamps.append(stampLine(digest, stamp)).append('\n');
      }
      listing.append(digest).append(' ').append(name).append('\n');
    }
    String note = "phraselab-verified " + VERSION + "\n" + stamps;
    if (!stamps.isEmpty() && !note.equals(verified)) {
      Notes.tryToWrite(folder.resolve(VERIFIED), note);
    }
    return listing.toString();
  }

  private static String digest(Path file, String stamp, String verified) throws IOException {
    for (String line : verified.lines().toList()) {
      String digest = line.substring(0, Math.max(0, line.indexOf(' ')));
      if (line.equals(stampLine(digest, stamp))) {
        return digest;
      }
    }
    return Digest.of(file);
  }

  private static String stampLine(String digest, String stamp) {
    return digest + " " + new Digest().add(digest).add(stamp).hex();
  }

  private static String firstDifference(String expected, String found) {
    Set<String> intact = found.lines().collect(Collectors.toSet());
    String name =
        nameIn(expected.lines().filter(line -> !intact.contains(line)).findFirst().orElse(""));
    boolean present = intact.stream().map(Manifest::nameIn).anyMatch(name::equals);
    return "the file " + name + (present ? " has changed" : " is missing");
  }

  private static String nameIn(String line) {
    return line.substring(line.indexOf(' ') + 1);
  }

  /** A sealed folder is not as it was. The message says how. */
  public static final class DamageException extends IOException {
    private static final long serialVersionUID = 1;

    DamageException(String message) {
      super(message);
    }
  }
}
