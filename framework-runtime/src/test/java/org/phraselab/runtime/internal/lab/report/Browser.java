package org.phraselab.runtime.internal.lab.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Splitter;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A real, headless browser for local pages, driven through WebDriver BiDi. */
final class Browser implements AutoCloseable {
  static final String ENTER = "\uE007";
  static final String TAB = "\uE004";

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int PATIENCE_SECONDS = 60;
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final Process process;
  private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
  private WebSocket socket;
  private String tab;
  private int calls;

  private Browser(String... command) throws IOException {
    assumeTrue(
        Splitter.on(File.pathSeparator)
            .splitToStream(System.getenv("PATH"))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, command[0]))),
        command[0] + " is not installed");
    process = new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  /** Starts {@code chromium} or {@code firefox}, or skips the test if it is not installed. */
  static Browser start(String name, Path folder) throws Exception {
    String profile = Files.createTempDirectory(folder, "profile").toString();
    boolean firefox = name.equals("firefox");
    Browser browser =
        firefox
            ? new Browser(
                "firefox-esr",
                "--headless",
                "--offline",
                "--no-remote",
                "--profile",
                profile,
                "--remote-debugging-port",
                "0")
            : new Browser("chromedriver", "--port=0");
    try {
      if (firefox) {
        browser.connect(browser.announced("listening on (ws://\\S+)") + "/session");
        browser.call("session.new", Map.of("capabilities", Map.of()));
      } else {
        browser.connect(chromiumSession(browser.announced("successfully on port (\\d+)"), profile));
      }
      // Firefox's first tab never gets the keyboard.
      browser.tab =
          browser.call("browsingContext.create", Map.of("type", "tab")).get("context").asText();
      return browser;
    } catch (Exception | AssertionError e) {
      browser.close();
      throw e;
    }
  }

  private static String chromiumSession(String port, String profile) throws Exception {
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + profile));
    if (System.getProperty("user.name").equals("root")) {
      flags.add("--no-sandbox");
    }
    Map<String, ?> wanted =
        Map.of("webSocketUrl", true, "goog:chromeOptions", Map.of("args", flags));
    String body = JSON.writeValueAsString(Map.of("capabilities", Map.of("alwaysMatch", wanted)));
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/session"))
            .POST(HttpRequest.BodyPublishers.ofString(body))
            .build();
    String answer = CLIENT.send(request, HttpResponse.BodyHandlers.ofString()).body();
    assertThat(answer).contains("webSocketUrl");
    return JSON.readTree(answer).at("/value/capabilities/webSocketUrl").asText();
  }

  void setWidth(int width) throws Exception {
    inTab("browsingContext.setViewport", Map.of("viewport", Map.of("width", width, "height", 800)));
  }

  void open(Path page) throws Exception {
    inTab("browsingContext.navigate", Map.of("url", page.toUri().toString(), "wait", "complete"));
  }

  void reload() throws Exception {
    inTab("browsingContext.reload", Map.of("wait", "complete"));
  }

  /** Goes back, and waits until the expression holds on a page that has loaded. */
  void backUntil(String expression) throws Exception {
    inTab("browsingContext.traverseHistory", Map.of("delta", -1));
    for (int tries = 0; tries < 20 * PATIENCE_SECONDS; tries++) {
      JsonNode answer =
          send("script.evaluate", script("document.readyState === 'complete' && " + expression));
      if (answer.at("/result/result/value").asText().equals("true")) {
        return;
      }
      Thread.sleep(50);
    }
    throw new AssertionError("Back did not lead to a page where " + expression);
  }

  void focus(String selector) throws Exception {
    read("all('" + selector + "')[0].focus()");
  }

  /** Presses each key in turn. */
  void press(String keys) throws Exception {
    List<Map<String, String>> actions = new ArrayList<>();
    for (int key : keys.codePoints().toArray()) {
      actions.add(Map.of("type", "keyDown", "value", Character.toString(key)));
      actions.add(Map.of("type", "keyUp", "value", Character.toString(key)));
    }
    inTab(
        "input.performActions",
        Map.of("actions", List.of(Map.of("type", "key", "id", "keys", "actions", actions))));
  }

  /** The value of a JavaScript expression, as text. {@code all(selector)} lists elements. */
  @CanIgnoreReturnValue
  String read(String expression) throws Exception {
    JsonNode result = call("script.evaluate", script(expression));
    assertThat(result.get("type").asText()).as(result.toString()).isEqualTo("success");
    return result.at("/result/value").asText();
  }

  private Map<String, ?> script(String expression) {
    return Map.of(
        "expression",
        "String(((all) => " + expression + ")((s) => [...document.querySelectorAll(s)]))",
        "target",
        Map.of("context", tab),
        "awaitPromise",
        false);
  }

  private void inTab(String method, Map<String, ?> parameters) throws Exception {
    Map<String, Object> all = new HashMap<>(parameters);
    all.put("context", tab);
    call(method, all);
  }

  @CanIgnoreReturnValue
  private JsonNode call(String method, Map<String, ?> parameters) throws Exception {
    JsonNode answer = send(method, parameters);
    assertThat(answer.has("result")).as(answer.toString()).isTrue();
    return answer.get("result");
  }

  /** No events are subscribed to, so the next message is the answer. */
  private JsonNode send(String method, Map<String, ?> parameters) throws Exception {
    socket
        .sendText(
            JSON.writeValueAsString(Map.of("id", ++calls, "method", method, "params", parameters)),
            true)
        .get();
    String answer = messages.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
    assertThat(answer).as("the answer to " + method).isNotNull();
    return JSON.readTree(answer);
  }

  /** What the program prints when it is ready. The rest of its output is thrown away. */
  private String announced(String pattern) throws Exception {
    CompletableFuture<String> found = new CompletableFuture<>();
    Pattern announcement = Pattern.compile(pattern);
    Thread reader =
        new Thread(
            () -> {
              try (Scanner lines = new Scanner(process.getInputStream(), UTF_8)) {
                lines.findAll(announcement).forEach(match -> found.complete(match.group(1)));
              }
              found.completeExceptionally(
                  new IOException("The browser ended before it was ready."));
            });
    reader.setDaemon(true);
    reader.start();
    return found.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  private void connect(String address) throws Exception {
    StringBuilder message = new StringBuilder();
    WebSocket.Listener listener =
        new WebSocket.Listener() {
          @Override
          public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            message.append(part);
            if (last) {
              messages.add(message.toString());
              message.setLength(0);
            }
            return WebSocket.Listener.super.onText(from, part, last);
          }
        };
    socket =
        CLIENT
            .newWebSocketBuilder()
            .buildAsync(URI.create(address), listener)
            .get(PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  @Override
  public void close() {
    List<ProcessHandle> started =
        Stream.concat(process.descendants(), Stream.of(process.toHandle())).toList();
    started.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }
}
