package org.phraselab.runtime.internal.engine.inputs;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads URLs as browsers and curl do: characters that should have been escaped are escaped. */
public final class Urls {
  private static final Pattern UNESCAPED =
      Pattern.compile("[^\\w.~:/?#@!$&'()*+,;=%-]|%(?!\\p{XDigit}{2})");
  private static final Pattern HOST = Pattern.compile("(\\w+:)?//[^/?#]*");

  private Urls() {}

  /** The URL, whose other characters count by their bytes in the given encoding. */
  public static URI parse(String text, Charset encoding) throws URISyntaxException {
    String url = text.strip();
    Matcher host = HOST.matcher(url);
    int path = host.lookingAt() ? host.end() : 0;
    return new URI(
        url.substring(0, path)
            + UNESCAPED
                .matcher(url.substring(path))
                .replaceAll(
                    found ->
                        HexFormat.of()
                            .withUpperCase()
                            .withPrefix("%")
                            .formatHex(found.group().getBytes(encoding))));
  }
}
