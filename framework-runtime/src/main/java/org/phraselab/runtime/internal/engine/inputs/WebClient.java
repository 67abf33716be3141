package org.phraselab.runtime.internal.engine.inputs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.hc.client5.http.auth.AuthScope;
import org.apache.hc.client5.http.auth.UsernamePasswordCredentials;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.impl.auth.BasicCredentialsProvider;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.impl.routing.DefaultRoutePlanner;
import org.apache.hc.client5.http.protocol.HttpClientContext;
import org.apache.hc.client5.http.utils.URIUtils;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.apache.hc.core5.util.Timeout;
import org.jspecify.annotations.Nullable;

/**
 * Asks for a URL, through a proxy if one is set, and follows redirects. Bytes come as they are
 * sent.
 */
final class WebClient implements Closeable {
  private static final Timeout TIMEOUT = Timeout.ofSeconds(30);
  private static final int MAX_REDIRECTS = 20;

  private final Proxies proxies;
  private final CloseableHttpClient client;
  private @Nullable HttpHost proxy;

  WebClient(Proxies proxies) {
    this.proxies = proxies;
    ConnectionConfig patience =
        ConnectionConfig.custom().setConnectTimeout(TIMEOUT).setSocketTimeout(TIMEOUT).build();
    this.client =
        HttpClients.custom()
            .setConnectionManager(
                PoolingHttpClientConnectionManagerBuilder.create()
                    .useSystemProperties()
                    .setDefaultConnectionConfig(patience)
                    .build())
            .setRoutePlanner(
                new DefaultRoutePlanner(null) {
                  @Override
                  protected @Nullable HttpHost determineProxy(
                      HttpHost target, HttpContext context) {
                    return proxy;
                  }
                })
            .setUserAgent("Phraselab")
            .disableContentCompression()
            .disableAutomaticRetries()
            // The library's own redirects refuse an address with a space in it.
            .disableRedirectHandling()
            .build();
  }

  /** The first answer that is no redirect. The caller closes it. */
  ClassicHttpResponse get(URI url, Map<String, String> headers)
      throws IOException, URISyntaxException {
    URI location = url;
    for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      ClassicHttpResponse response = request(location, headers);
      Optional<String> next = header(response, "Location");
      if (response.getCode() / 100 != 3 || next.isEmpty()) {
        return response;
      }
      response.close();
      // A header's bytes arrive as one character each.
      location = URIUtils.resolve(location, Urls.parse(next.get(), ISO_8859_1));
      location = location.toString().matches("[^?]*/\\.\\.?/.*") ? location.normalize() : location;
    }
    throw new URISyntaxException(location.getRawPath(), "too many redirects");
  }

  /** The proxy of the last request, for a message. */
  String route() {
    return proxy == null ? "" : ", through the proxy " + proxy.toHostString();
  }

  static Optional<String> header(ClassicHttpResponse response, String name) {
    return Optional.ofNullable(response.getFirstHeader(name)).map(Header::getValue);
  }

  private ClassicHttpResponse request(URI url, Map<String, String> headers)
      throws IOException, URISyntaxException {
    if (!List.of("http", "https").contains(url.getScheme()) || url.getRawAuthority() == null) {
      throw new URISyntaxException(
          url.toString(), "a redirect to an address that is not on the web");
    }
    HttpClientContext context = HttpClientContext.create();
    Optional<URI> through = proxies.of(url);
    proxy = through.map(URIUtils::extractHost).orElse(null);
    through.map(URI::getUserInfo).ifPresent(user -> context.setCredentialsProvider(login(user)));
    HttpGet request = new HttpGet(new URI(url.toString().replaceFirst("^(\\w+://)[^/?#]*@", "$1")));
    request.setHeader("Accept", "*/*");
    headers.forEach(request::setHeader);
    if (url.getUserInfo() != null) {
      request.setHeader(
          "Authorization",
          "Basic " + Base64.getEncoder().encodeToString(url.getUserInfo().getBytes(UTF_8)));
    }
    return client.executeOpen(null, request, context);
  }

  private BasicCredentialsProvider login(String userAndPassword) {
    String[] parts = userAndPassword.split(":", 2);
    BasicCredentialsProvider login = new BasicCredentialsProvider();
    login.setCredentials(
        new AuthScope(proxy),
        new UsernamePasswordCredentials(
            parts[0], (parts.length > 1 ? parts[1] : "").toCharArray()));
    return login;
  }

  @Override
  public void close() throws IOException {
    client.close();
  }
}
