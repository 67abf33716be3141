package org.phraselab.runtime.internal.engine.extensions.loading;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.phraselab.api.InputException;

/**
 * The text of a Java file, without a byte-order mark and with plain line ends.
 *
 * @param name its path within the plugin
 */
record SourceFile(Path path, String name, String text) {
  static SourceFile read(Path file, Path root) throws IOException {
    try {
      String text = Files.readString(file).replaceFirst("^\\x{FEFF}", "").replace("\r\n", "\n");
      return new SourceFile(file, root.relativize(file).toString(), text);
    } catch (CharacterCodingException e) {
      throw new InputException("Plugin " + file + ": this is not UTF-8. Save it as UTF-8.", e);
    }
  }

  String digest() {
    return CodeDigest.ofText(text);
  }
}
