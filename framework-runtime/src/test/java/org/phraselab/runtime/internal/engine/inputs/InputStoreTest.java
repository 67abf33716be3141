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
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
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
import org.phraselab.runtime.internal.engine.text.InputFile;

class InputStoreTest {
  private static final String TEXT = "ein hund\n";
  private static final String DIGEST = Hashing.sha256().hashString(TEXT, UTF_8).toString();

  private final AtomicInteger requests = new AtomicInteger();

  @TempDir Path cache;
  @TempDir Path scratch;
  @TempDir Path data;

  private HttpServer server;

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
    return new InputStore(cache, Scratch.under(scratch, 0), Optional.of(data), Progress.silent());
  }

  private void serve(HttpExchange exchange) throws IOException {
    requests.incrementAndGet();
    String path = exchange.getRequestURI().getPath();
    try (exchange) {
      switch (path) {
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
}
