package org.phraselab.runtime.internal.engine.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.channels.ClosedByInterruptException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.phraselab.api.InputException;
import org.phraselab.api.text.Lines;
import org.phraselab.api.text.TextFiles;
import org.slf4j.LoggerFactory;

/**
 * The reader that every command uses. It undoes compression, encoding, byte-order marks and line
 * ends, and refuses what it cannot read with certainty. Threads may share it.
 */
public final class TextReader implements TextFiles {
  /** The longest line. */
  public static final int MAX_LINE_BYTES = 1 << 20;

  private final Optional<Charset> encoding;
  private final boolean replaceInvalid;
  private final Remedy remedy;
  private final Set<String> noticesGiven = ConcurrentHashMap.newKeySet();

  /**
   * A reader with the user's choices.
   *
   * @param encoding the encoding of files that are not UTF-8 and have no byte-order mark
   * @param replaceInvalid whether a stray byte becomes U+FFFD instead of an error
   */
  public TextReader(Optional<String> encoding, boolean replaceInvalid) {
    this(encoding, replaceInvalid, Remedy.KEYS);
  }

  /** The same for choices that come from elsewhere than a config. */
  public TextReader(Optional<String> encoding, boolean replaceInvalid, Remedy remedy) {
    this.remedy = remedy;
    this.encoding = encoding.map(Encodings::named);
    this.replaceInvalid = replaceInvalid;
  }

  /** A reader that detects encodings and refuses stray bytes. */
  public static TextReader standard() {
    return new TextReader(Optional.empty(), false, Remedy.NONE);
  }

  @Override
  public Lines open(Path file) throws IOException {
    return open(InputFile.of(file));
  }

  /** Opens a stream such as standard input. Each line is delivered as soon as it has arrived. */
  public Lines open(InputStream in, String name) throws IOException {
    return open(in, Optional.empty(), name, encoding, true);
  }

  /** All lines of a file. */
  public List<String> readAll(Path file) throws IOException {
    try (Lines lines = open(file)) {
      List<String> all = new ArrayList<>();
      for (String line = lines.next(); line != null; line = lines.next()) {
        all.add(line);
      }
      return all;
    }
  }

  /** A whole file, every line of it ended by LF. */
  public String readString(Path file) throws IOException {
    try (Reader text = open(file).remainder()) {
      StringWriter all = new StringWriter();
      text.transferTo(all);
      return all.toString();
    }
  }

  /** Opens a file, as {@link DecodedLines} unless it is an archive of several. */
  public Lines open(InputFile file) throws IOException {
    Optional<Charset> expected = file.encoding().map(Encodings::named).or(() -> encoding);
    Optional<Path> seekable = Optional.of(file.path()).filter(Files::isRegularFile);
    return open(openBytes(file.path(), file.name()), seekable, file.name(), expected, false);
  }

  public static InputStream openBytes(Path file, String name) {
    if (Files.isDirectory(file)) {
      throw new InputException(name + " is a folder. Name a text file in it.");
    }
    try {
      return Files.newInputStream(file);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  static RuntimeException unreadable(String where, IOException cause) {
    if (cause instanceof ClosedByInterruptException) {
      return new CancellationException("interrupted");
    }
    String problem;
    if (cause instanceof NoSuchFileException) {
      problem = "no such file. Check the path.";
    } else if (cause instanceof AccessDeniedException) {
      problem = "no permission to read the file.";
    } else if (cause instanceof EOFException) {
      problem = "the compressed data is cut off. Copy or download the file again.";
    } else {
      problem =
          Compression.memoryProblem(cause)
              .orElse(
                  "the file is damaged or cannot be read ("
                      + cause.getMessage()
                      + "). Copy or download it again.");
    }
    return new InputException(where + ": " + problem, cause);
  }

  private Lines open(
      InputStream source,
      Optional<Path> file,
      String name,
      Optional<Charset> expected,
      boolean interactive)
      throws IOException {
    PeekableInput content = uncompressed(source, name);
    if (!Compression.isZip(content)) {
      return decode(content, name, expected, interactive);
    }
    ArchiveLines.Opener opener =
        (member, where) -> decode(uncompressed(member, where), where, expected, false);
    try {
      ZipArchive zip = ZipArchive.open(content, file.filter(path -> content.reads(source)), name);
      if (zip.members().size() != 1) {
        return new ArchiveLines(zip, name, opener);
      }
      String only = zip.members().get(0);
      return opener.open(zip.open(only, true), name + " (" + only + ")");
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private DecodedLines decode(
      PeekableInput content, String name, Optional<Charset> expected, boolean interactive) {
    boolean marked = content.has(0, "\357\273\277");
    Optional<Charset> wide =
        Encodings.wide(content)
            .or(() -> expected.filter(charset -> !marked && !Encodings.extendsAscii(charset)));
    InputStream bytes = wide.isPresent() ? new Utf8Transcoder(content, wide.get()) : content;
    RawLines raw = new RawLines(bytes, name, interactive);
    Optional<Charset> narrow = marked || wide.isPresent() ? Optional.of(UTF_8) : expected;
    return new DecodedLines(
        raw, new LineDecoder(raw, narrow, replaceInvalid, remedy, this::notice));
  }

  private static PeekableInput uncompressed(InputStream source, String name) throws IOException {
    try {
      return Compression.open(source, name);
    } catch (IOException e) {
      source.close();
      throw unreadable(name + ", line 1", e);
    } catch (InputException e) {
      source.close();
      throw e;
    }
  }

  private void notice(String message) {
    if (noticesGiven.add(message)) {
      LoggerFactory.getLogger(TextReader.class).warn("{}", message);
    }
  }

  /** Its settings, for the key of a step that reads with it. */
  @Override
  public String toString() {
    return encoding + ", replacing " + replaceInvalid;
  }
}
