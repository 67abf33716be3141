package org.phraselab.runtime.internal.engine.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.phraselab.api.InputException;

/** The files of a zip archive, without the notes and hidden files that come with a corpus. */
final class ZipArchive implements Closeable {
  private static final Pattern NO_DATA =
      Pattern.compile(
          "(?i)(.*/)?(__MACOSX/.*|\\.[^/]*|thumbs\\.db|(readme|licen[sc]e|citation|copying)[^/]*)");
  private static final List<String> OFFICE_PARTS = List.of("[Content_Types].xml", "mimetype");

  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> entries = new LinkedHashMap<>();

  private ZipArchive(ZipFile zip) {
    this.zip = zip;
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      if (!entry.isDirectory() && !NO_DATA.matcher(entry.getName()).matches()) {
        entries.put(entry.getName(), entry);
      }
    }
  }

  /** Opens the archive that this content is. Its index is at its end, so a stream is copied. */
  static ZipArchive open(InputStream content, Optional<Path> file, String name) throws IOException {
    SeekableByteChannel channel;
    try (content) {
      channel = file.isPresent() ? Files.newByteChannel(file.get()) : copy(content);
    }
    ZipArchive archive;
    try {
      archive = new ZipArchive(ZipFile.builder().setSeekableByteChannel(channel).get());
    } catch (IOException e) {
      channel.close();
      throw new InputException(
          name
              + " is a binary file, a zip archive that is cut off or damaged. Copy or download it again.",
          e);
    }
    if (archive.members().stream().anyMatch(OFFICE_PARTS::contains)) {
      archive.close();
      throw new InputException(
          name + " is a binary file, an office document. Save it as CSV or as text.");
    }
    return archive;
  }

  List<String> members() {
    return List.copyOf(entries.keySet());
  }

  /** One file's bytes, whose checksum is verified at their end. */
  InputStream open(String member, boolean closesArchive) throws IOException {
    ZipArchiveEntry entry = entries.get(member);
    if (entry == null) {
      throw new NoSuchFileException(member);
    }
    return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
      @Override
      public int read() throws IOException {
        return verified(super.read());
      }

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        return verified(super.read(into, offset, length));
      }

      private int verified(int result) throws ZipException {
        if (result < 0 && getChecksum().getValue() != entry.getCrc()) {
          throw new ZipException("wrong checksum");
        }
        return result;
      }

      @Override
      public void close() throws IOException {
        super.close();
        if (closesArchive) {
          zip.close();
        }
      }
    };
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private static SeekableByteChannel copy(InputStream content) throws IOException {
    SeekableByteChannel copy =
        Files.newByteChannel(
            Files.createTempFile("phraselab", ".zip"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    try {
      content.transferTo(Channels.newOutputStream(copy));
    } catch (IOException e) {
      copy.close();
      throw e;
    }
    return copy;
  }
}
