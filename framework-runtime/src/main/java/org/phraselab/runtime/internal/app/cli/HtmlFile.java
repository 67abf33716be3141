package org.phraselab.runtime.internal.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The page that a flag asks for. */
record HtmlFile(Path file) {
  private static final Logger LOG = LoggerFactory.getLogger(HtmlFile.class);
  private static final Pattern OTHER_FORMAT =
      Pattern.compile(
          "(?is).*\\.(svg|pdf|png|jpe?g|eps|tex|md|csv|tsv|json|txt|docx?|xlsx?)(\\.(gz|bz2|xz))?");

  /** Checks the name before any work. Empty if the flag was not given. */
  static Optional<HtmlFile> of(String flag, @Nullable Path file) {
    check(flag, file);
    return Optional.ofNullable(file).map(HtmlFile::new);
  }

  /** Refuses a name that cannot be a page's. */
  static void check(String flag, @Nullable Path file) {
    if (file == null) {
      return;
    }
    if (Files.isDirectory(file)) {
      throw new InputException(
          "%s %s is a folder. Name a file that ends in .html.".formatted(flag, file));
    }
    if (OTHER_FORMAT.matcher(file.toString()).matches()) {
      throw new InputException(
          "%s writes HTML, but the name %s says otherwise. Name a file that ends in .html."
              .formatted(flag, file));
    }
  }

  void write(String html) throws IOException {
    OutputFile.write(file, html);
    LOG.info("Wrote {}", file);
  }
}
