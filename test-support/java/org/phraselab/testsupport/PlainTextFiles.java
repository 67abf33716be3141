package org.phraselab.testsupport;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.phraselab.api.text.Lines;
import org.phraselab.api.text.TextFiles;

/** UTF-8 files, gzipped if named so: for plugins' tests, which cannot use the runtime's reader. */
public final class PlainTextFiles implements TextFiles {
  @Override
  public Lines open(Path file) throws IOException {
    InputStream raw = Files.newInputStream(file);
    InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw, 1 << 16) : raw;
    BufferedReader reader = new BufferedReader(new InputStreamReader(in, UTF_8));
    return new Lines() {
      private long number;

      @Override
      public String next() throws IOException {
        String line = reader.readLine();
        number += line == null ? 0 : 1;
        return line;
      }

      @Override
      public long number() {
        return number;
      }

      @Override
      public String name() {
        return file.toString();
      }

      @Override
      public void close() throws IOException {
        reader.close();
      }
    };
  }
}
