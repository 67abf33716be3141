package org.phraselab.runtime.internal.engine.inputs;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.HttpEntity;
import org.phraselab.api.InputException;
import org.phraselab.api.Progress;
import org.slf4j.LoggerFactory;

/**
 * Fetches one URL over HTTP into a file. After a passing failure it tries again, and asks only for
 * the rest. The caller verifies the bytes.
 */
final class Download {
  private static final Set<Integer> PASSING_STATUS = Set.of(408, 429, 500, 502, 503, 504);
  private static final int MOST_TRIES_WITHOUT_PROGRESS = 5;
  private static final int MOST_TRIES = 20;
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(60);

  private final URI url;
  private final Network network;
  private final Progress progress;
  private Optional<String> version = Optional.empty();
  private Duration askedPause = Duration.ZERO;
  private boolean compressedOnTheWay;

  /**
   * How the web is reached.
   *
   * @param firstPause before the second try; it doubles with each try that brings nothing
   */
  record Network(Proxies proxies, Duration firstPause) {
    static Network standard() {
      return new Network(new Proxies(System.getenv()), Duration.ofMillis(500));
    }
  }

  /** A failure of the server or the network, as opposed to one of the disk. */
  private static final class Failure extends Exception {
    private static final long serialVersionUID = 1;
    final boolean mayPass;

    Failure(String reason, boolean mayPass) {
      super(reason);
      this.mayPass = mayPass;
    }
  }

  Download(URI url, Network network, Progress progress) {
    this.url = url;
    this.network = network;
    this.progress = progress;
  }

  /** A failure to read is an {@link InputException}; a failure to write is left as it is. */
  void saveAs(Path part) throws IOException {
    try (WebClient client = new WebClient(network.proxies());
        FileChannel file =
            FileChannel.open(part, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      long most = 0;
      int fruitless = 0;
      for (int tries = 1; ; tries++) {
        try {
          attempt(client, file);
          return;
        } catch (Failure failure) {
          fruitless = file.size() > most ? 1 : fruitless + 1;
          most = Math.max(most, file.size());
          String reason = failure.getMessage() + client.route();
          if (!failure.mayPass || fruitless == MOST_TRIES_WITHOUT_PROGRESS || tries == MOST_TRIES) {
            throw new InputException(
                "cannot download "
                    + url
                    + " ("
                    + reason
                    + (tries > 1 ? "; tried " + tries + " times" : "")
                    + "). Check the URL and the network, or put a copy of the file in a folder and name that folder in PHRASELAB_DATA.",
                failure);
          }
          LoggerFactory.getLogger(Download.class).warn("{}: {}. Trying again.", url, reason);
          pause(network.firstPause().multipliedBy(1L << (fruitless - 1)));
        }
      }
    }
  }

  /** Whether the server said that it had compressed the file for the transfer. */
  boolean wasCompressedOnTheWay() {
    return compressedOnTheWay;
  }

  private void attempt(WebClient client, FileChannel file) throws IOException, Failure {
    Map<String, String> headers = new HashMap<>();
    if (file.size() > 0) {
      headers.put("Range", "bytes=" + file.size() + "-");
      version.ifPresent(tag -> headers.put("If-Range", tag));
    }
    ClassicHttpResponse response = ask(client, headers);
    try {
      accept(response, file);
      if (response.getEntity() != null) {
        copy(response.getEntity(), file);
      }
    } finally {
      discard(response);
    }
  }

  private ClassicHttpResponse ask(WebClient client, Map<String, String> headers) throws Failure {
    try {
      return client.get(url, headers);
    } catch (UnknownHostException e) {
      throw new Failure("unknown host " + e.getMessage(), false);
    } catch (ConnectException
        | SSLHandshakeException
        | SSLPeerUnverifiedException
        | URISyntaxException
        | IllegalArgumentException e) {
      throw new Failure(String.valueOf(e.getMessage()), false);
    } catch (IOException e) {
      throw new Failure(String.valueOf(e.getMessage()), true);
    }
  }

  /** Checks the status, and cuts the file back to where the answer's bytes begin. */
  private void accept(ClassicHttpResponse response, FileChannel file) throws IOException, Failure {
    int status = response.getCode();
    askedPause =
        WebClient.header(response, "Retry-After")
            .filter(text -> text.matches("\\d{1,9}"))
            .map(seconds -> Duration.ofSeconds(Long.parseLong(seconds)))
            .orElse(Duration.ZERO);
    if (status == 206
        && WebClient.header(response, "Content-Range")
            .orElse("")
            .startsWith("bytes " + file.size() + "-")) {
      return;
    }
    if (status == 206 || status == 416) {
      file.truncate(0);
      throw new Failure("the server cannot send the rest of the file", true);
    }
    if (status != 200) {
      throw new Failure("HTTP status " + status, PASSING_STATUS.contains(status));
    }
    file.truncate(0);
    compressedOnTheWay =
        WebClient.header(response, "Content-Encoding")
            .filter(name -> name.matches("(?i)(x-)?gzip"))
            .isPresent();
    version =
        WebClient.header(response, "ETag")
            .filter(tag -> !tag.startsWith("W/"))
            .or(() -> WebClient.header(response, "Last-Modified"));
  }

  private void copy(HttpEntity body, FileChannel file) throws IOException, Failure {
    long total = body.getContentLength() < 0 ? -1 : file.size() + body.getContentLength();
    InputStream in = body.getContent();
    OutputStream out = Channels.newOutputStream(file);
    byte[] block = new byte[1 << 16];
    try (Progress.Meter meter = progress.start("download " + url, total)) {
      meter.advance(file.size());
      for (int count = read(in, block, file, total);
          count >= 0;
          count = read(in, block, file, total)) {
        out.write(block, 0, count);
        meter.advance(count);
      }
    }
  }

  private static int read(InputStream in, byte[] block, FileChannel file, long total)
      throws IOException, Failure {
    try {
      return in.read(block);
    } catch (IOException e) {
      throw new Failure(
          "the transfer was cut off after "
              + file.size()
              + (total < 0 ? "" : " of " + total)
              + " bytes",
          true);
    }
  }

  private static void discard(ClassicHttpResponse response) {
    try {
      response.close();
    } catch (IOException e) {
      // The connection is broken, which the attempt has reported already.
    }
  }

  private void pause(Duration usual) throws InterruptedIOException {
    try {
      Thread.sleep(
          Math.min(LONGEST_PAUSE.toMillis(), Math.max(usual.toMillis(), askedPause.toMillis())));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }
}
