package org.phraselab.runtime.internal.engine.inputs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.hash.Hashing;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.InputException;
import org.phraselab.api.Progress;
import org.phraselab.api.Scratch;
import org.phraselab.runtime.internal.engine.text.Bytes;
import org.phraselab.runtime.internal.engine.text.InputFile;

class InputStoreTest {
  private static final String TEXT = "ein hund\n";
  private static final String DIGEST = Hashing.sha256().hashString(TEXT, UTF_8).toString();

  private final AtomicInteger requests = new AtomicInteger();

  @TempDir Path cache;
  @TempDir Path scratch;
  @TempDir Path data;

  private HttpServer server;
  private final List<String> ranges = new CopyOnWriteArrayList<>();
  private final Map<String, String> environment = new HashMap<>();

  @BeforeEach
  void startServer() throws IOException {
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    server.createContext("/", this::serve);
    server.start();
  }

  @AfterEach
  void stopServer() {
    server.stop(0);
  }

  @Test
  void downloadsOnce() throws IOException {
    assertThat(fetch("/text").path()).hasContent(TEXT);
    assertThat(fetch("/text").name()).endsWith("/text");
    assertThat(requests).hasValue(1);
  }

  @Test
  void followsARedirect() throws IOException {
    assertThat(fetch("/moved").path()).hasContent(TEXT);
  }

  @Test
  void triesAgainAndAsksOnlyForTheRest() throws IOException {
    assertThat(fetch("/flaky").path()).hasContent(TEXT);
    assertThat(ranges).containsExactly("bytes=0-", "bytes=0-", "bytes=4-", "bytes=8-");
  }

  @Test
  void givesUpInTheEndAndNamesTheCause() {
    assertRefused("/busy", "HTTP status 503", "tried 5 times");
    assertThat(requests).hasValue(5);
    assertRefused("/cut", "cut off after 4 of 9 bytes");
  }

  @Test
  void followsRedirectsWithSpacesAndQueries() throws IOException {
    assertThat(fetch("/spaced?dl=1").path()).hasContent(TEXT);
  }

  @Test
  void undoesAContentEncodingIfTheDigestAsksForThat() throws IOException {
    assertThat(fetch("/gzip").path()).hasContent(TEXT);
  }

  @Test
  void goesThroughTheProxyOfTheEnvironment() throws IOException {
    HttpServer proxy =
        HttpServer.create(new InetSocketAddress(server.getAddress().getAddress(), 0), 0);
    proxy.createContext(
        "/",
        exchange -> {
          try (exchange) {
            exchange.getResponseHeaders().add("Proxy-Authenticate", "Basic realm=test");
            exchange.sendResponseHeaders(
                "Basic YTpi".equals(exchange.getRequestHeaders().getFirst("Proxy-Authorization"))
                    ? 418
                    : 407,
                -1);
          }
        });
    proxy.start();
    try {
      environment.put("http_proxy", "a:b@127.0.0.1:" + proxy.getAddress().getPort());
      assertRefused("/text", "HTTP status 418, through the proxy");
      environment.put("NO_PROXY", "example.org, 127.0.0.0/8");
      assertThat(fetch("/text").path()).hasContent(TEXT);
    } finally {
      proxy.stop(0);
    }
  }

  @Test
  void choosesAProxyAsCurlDoes() throws URISyntaxException {
    Proxies proxies =
        new Proxies(
            Map.of(
                "HTTPS_PROXY",
                "proxy.invalid",
                "HTTP_PROXY",
                "other.invalid",
                "no_proxy",
                ".b.invalid"));
    assertThat(proxies.of(new URI("https://ab.invalid/")))
        .contains(new URI("http://proxy.invalid:1080"));
    assertThat(proxies.of(new URI("https://a.b.invalid/"))).isEmpty();
    assertThat(proxies.of(new URI("http://ab.invalid/"))).isEmpty();
  }

  @Test
  void downloadsADamagedCopyAgain() throws IOException {
    Files.writeString(fetch("/text").path(), "damaged");
    assertThat(fetch("/text").path()).hasContent(TEXT);
  }

  @Test
  void takesAFileWithTheDigestFromTheDataFolderWhateverItsName() throws IOException {
    Files.writeString(data.resolve("text"), "another text");
    Path copy = Files.writeString(Files.createDirectory(data.resolve("a")).resolve("b"), TEXT);
    assertThat(fetch("/text").path()).isEqualTo(copy);
    assertThat(requests).hasValue(0);
  }

  @Test
  void keepsNothingOfAFailedDownload() {
    assertRefused("/other", DIGEST, "is not used");
    assertRefused("/missing", "HTTP status 404", "PHRASELAB_DATA");
    assertRefused("/loop", "too many redirects");
    assertThat(cache).isEmptyDirectory();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aPipeIsReadOnceAndKept() throws Exception {
    Path pipe = data.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    new ProcessBuilder("sh", "-c", "echo ein hund > pipe").directory(data.toFile()).start();
    InputStore store = store();
    FileSpec spec = new FileSpec.Local("here", pipe, Optional.empty());
    assertThat(store.fetch(spec).path()).hasContent(TEXT);
    assertThat(store.fetch(spec).path()).hasContent(TEXT);
  }

  private void assertRefused(String path, String... parts) {
    assertThatThrownBy(() -> fetch(path))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("corpus.train.source", path)
        .hasMessageContainingAll(parts);
  }

  private InputFile fetch(String path) throws IOException {
    URI url = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + path);
    return store().fetch(new FileSpec.Remote("corpus.train.source", url, DIGEST, Optional.empty()));
  }

  private InputStore store() {
    return new InputStore(
        cache,
        Scratch.under(scratch, 0),
        Optional.of(data),
        Progress.silent(),
        new Download.Network(new Proxies(environment), Duration.ZERO));
  }

  private void serve(HttpExchange exchange) throws IOException {
    requests.incrementAndGet();
    String path = exchange.getRequestURI().getPath();
    try (exchange) {
      switch (path) {
        case "/busy" -> exchange.sendResponseHeaders(503, -1);
        case "/flaky", "/cut" -> serveInPieces(exchange, path.equals("/flaky"));
        case "/spaced", "/query" -> {
          boolean done = "a=b c".equals(exchange.getRequestURI().getQuery());
          exchange
              .getResponseHeaders()
              .add(
                  "Location",
                  done ? "/text" : path.equals("/query") ? "?a=b c" : "/a b/../query?x");
          exchange.sendResponseHeaders(302, -1);
        }
        case "/gzip" -> {
          exchange.getResponseHeaders().add("Content-Encoding", "gzip");
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write(Bytes.compressed("gz", TEXT.getBytes(UTF_8)));
        }
        case "/missing" -> exchange.sendResponseHeaders(404, -1);
        case "/moved", "/loop" -> {
          exchange.getResponseHeaders().add("Location", path.equals("/moved") ? "/text" : path);
          exchange.sendResponseHeaders(302, -1);
        }
        default -> {
          byte[] body = (path.equals("/text") ? TEXT : "changed").getBytes(UTF_8);
          exchange.sendResponseHeaders(200, body.length);
          exchange.getResponseBody().write(body);
        }
      }
    }
  }

  /**
   * A flaky server is busy once, and then sends four bytes at a time. The other never gets further.
   */
  private void serveInPieces(HttpExchange exchange, boolean resumes) throws IOException {
    String range = exchange.getRequestHeaders().getOrDefault("Range", List.of("bytes=0-")).get(0);
    ranges.add(range);
    if (ranges.size() == 1) {
      exchange.sendResponseHeaders(503, -1);
      return;
    }
    int start = resumes ? Integer.parseInt(range.replaceAll("\\D", "")) : 0;
    exchange.getResponseHeaders().add("Content-Range", "bytes " + start + "-8/9");
    exchange.sendResponseHeaders(start == 0 ? 200 : 206, TEXT.length() - start);
    exchange
        .getResponseBody()
        .write(TEXT.getBytes(UTF_8), start, Math.min(4, TEXT.length() - start));
    exchange.getResponseBody().flush();
  }
}
