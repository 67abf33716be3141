package org.phraselab.runtime.internal.engine.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The SHA-256 of a file, or of a sequence of strings. */
public final class Digest {
  private final MessageDigest sha256;

  /** The digest of nothing so far. */
  public Digest() {
    try {
      sha256 = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  /** The digest of one string. */
  public static String of(String text) {
    return new Digest().add(text).hex();
  }

  /** The digest of a file's bytes, as {@code sha256sum} prints it. */
  public static String of(Path file) throws IOException {
    Digest digest = new Digest();
    byte[] buffer = new byte[1 << 16];
    try (InputStream in =
        FileTrees.isLockFile(file) ? InputStream.nullInputStream() : Files.newInputStream(file)) {
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        digest.sha256.update(buffer, 0, read);
      }
    }
    return digest.hex();
  }

  /** Adds a string with its length, so that no two sequences run together. */
  public Digest add(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    sha256.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
    sha256.update(bytes);
    return this;
  }

  /** Ends the sequence. */
  public String hex() {
    return HexFormat.of().formatHex(sha256.digest());
  }
}
