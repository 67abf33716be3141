package org.phraselab.runtime.internal.engine.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;

/**
 * What the file system says about a file. Any write changes it, even one that sets the modification
 * time back, so a large file with a known stamp need not be read again.
 *
 * @param changed when the file or its attributes last changed
 */
public record FileStamp(String text, Instant changed) {
  /** Smaller files are simply read every time. */
  public static final long WORTHWHILE_BYTES = 1 << 20;

  public static FileStamp of(Path file) throws IOException {
    boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
    // No device number: it differs between the machines that mount one file system.
    Map<String, Object> attributes =
        new TreeMap<>(
            Files.readAttributes(
                file, unix ? "unix:size,lastModifiedTime,ctime,ino" : "size,lastModifiedTime"));
    return new FileStamp(
        attributes.values().toString(),
        attributes.get(unix ? "ctime" : "lastModifiedTime") instanceof FileTime time
            ? time.toInstant()
            : Instant.MAX);
  }
}
