package org.phraselab.runtime.internal.engine.inputs;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLConnection;
import java.net.UnknownHostException;
import org.phraselab.api.InputException;
import org.phraselab.api.Progress;

/** Fetches one URL. The caller verifies the bytes. */
final class Download {
  private static final int TIMEOUT_MILLIS = 30_000;
  private static final int MAX_REDIRECTS = 10;

  private final URI url;
  private final Progress progress;

  Download(URI url, Progress progress) {
    this.url = url;
    this.progress = progress;
  }

  /** A failure to read is an {@link InputException}; a failure to write is left as it is. */
  void copyTo(OutputStream out) throws IOException {
    URLConnection connection = connect();
    byte[] block = new byte[1 << 16];
    try (InputStream in = connection.getInputStream();
        Progress.Meter meter =
            progress.start("download " + url, connection.getContentLengthLong())) {
      for (int count = read(in, block); count >= 0; count = read(in, block)) {
        out.write(block, 0, count);
        meter.advance(count);
      }
    }
  }

  /** Follows redirects here, since the JDK follows none from http to https. */
  private URLConnection connect() {
    try {
      URI location = url;
      for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
        URLConnection connection = location.toURL().openConnection();
        connection.setConnectTimeout(TIMEOUT_MILLIS);
        connection.setReadTimeout(TIMEOUT_MILLIS);
        if (!(connection instanceof HttpURLConnection http)) {
          connection.connect();
          return connection;
        }
        http.setInstanceFollowRedirects(false);
        http.setRequestProperty("Accept", "*/*");
        if (http.getResponseCode() == HttpURLConnection.HTTP_OK) {
          return http;
        }
        location = redirection(location, http);
      }
      throw new IOException("too many redirects");
    } catch (IOException | IllegalArgumentException e) {
      throw failure(e);
    }
  }

  private static URI redirection(URI from, HttpURLConnection http) throws IOException {
    int status = http.getResponseCode();
    String location = http.getHeaderField("Location");
    http.disconnect();
    if (status / 100 != 3 || location == null) {
      throw new IOException("HTTP status " + status);
    }
    URI to = from.resolve(location);
    if (!"http".equals(to.getScheme()) && !"https".equals(to.getScheme())) {
      throw new IOException("a redirect to " + to + ", which is not on the web");
    }
    return to;
  }

  private int read(InputStream in, byte[] block) {
    try {
      return in.read(block);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private InputException failure(Exception cause) {
    String reason =
        cause instanceof UnknownHostException
            ? "unknown host " + cause.getMessage()
            : cause.getMessage();
    return new InputException(
        "cannot download "
            + url
            + " ("
            + reason
            + "). Check the URL and the network, or put a copy of the file in a folder and name"
            + " that folder in PHRASELAB_DATA.",
        cause);
  }
}
