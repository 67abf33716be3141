package org.phraselab.runtime.internal.engine.extensions.loading;

import com.google.common.hash.Hashing;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phraselab.runtime.internal.engine.files.Digest;

/** SHA-256 digests of code, in hexadecimal. They do not depend on where the code lies. */
final class CodeDigest {
  private CodeDigest() {}

  /** Of a file's bytes, or of a folder's names and files. */
  static String of(Path code) {
    try {
      if (!Files.isDirectory(code)) {
        return Digest.of(code);
      }
      try (Stream<Path> files = Files.walk(code)) {
        return combine(files.filter(Files::isRegularFile).map(file -> entry(code, file)).toList());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String of(List<Path> files) {
    return combine(files.stream().map(CodeDigest::of).toList());
  }

  static String ofText(String text) {
    return Hashing.sha256().hashString(text, StandardCharsets.UTF_8).toString();
  }

  /** Of several digests in any order. A single one stands for itself. */
  static String combine(Collection<String> digests) {
    return digests.size() == 1
        ? digests.iterator().next()
        : ofText(digests.stream().sorted().collect(Collectors.joining("\n")));
  }

  private static String entry(Path folder, Path file) {
    return ofText(folder.relativize(file).toString().replace(File.separatorChar, '/') + of(file));
  }
}
