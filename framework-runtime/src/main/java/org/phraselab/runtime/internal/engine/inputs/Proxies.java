package org.phraselab.runtime.internal.engine.inputs;

import com.google.common.net.InetAddresses;
import java.math.BigInteger;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the proxy of a URL: by Java's own properties, else by the variables that curl reads. */
record Proxies(Map<String, String> environment) {
  private static final int USUAL_PORT = 1080;

  /** The proxy's address, with any user and password. */
  Optional<URI> of(URI url) throws URISyntaxException {
    String scheme = url.getScheme();
    if (System.getProperty(scheme + ".proxyHost") != null) {
      return ProxySelector.getDefault().select(url).get(0).address()
              instanceof InetSocketAddress proxy
          ? Optional.of(
              new URI("http", null, proxy.getHostString(), proxy.getPort(), null, null, null))
          : Optional.empty();
    }
    // HTTP_PROXY in capitals is not read, since a web server lets its clients set it.
    Optional<String> named =
        variable(scheme + "_proxy", scheme.equals("https")).or(() -> variable("all_proxy", true));
    if (named.isEmpty() || isExempt(String.valueOf(url.getHost()))) {
      return Optional.empty();
    }
    URI proxy = new URI(named.get().contains("://") ? named.get() : "http://" + named.get());
    if (!List.of("http", "https").contains(proxy.getScheme()) || proxy.getHost() == null) {
      throw new URISyntaxException(
          scheme + "_proxy or all_proxy", "only a proxy of the form http://HOST:PORT can be used");
    }
    return Optional.of(
        proxy.getPort() >= 0 || proxy.getScheme().equals("https")
            ? proxy
            : new URI("http://" + proxy.getRawAuthority() + ":" + USUAL_PORT));
  }

  private boolean isExempt(String host) {
    String name = bare(host);
    return Arrays.stream(variable("no_proxy", true).orElse("").split("[,\\s]+", -1))
        .map(Proxies::bare)
        .filter(entry -> !entry.isEmpty())
        .anyMatch(
            entry ->
                entry.equals("*")
                    || name.equals(entry)
                    || name.endsWith("." + entry)
                    || isInRange(name, entry));
  }

  /** Whether the host is an address in a range such as 10.0.0.0/8. */
  private static boolean isInRange(String host, String range) {
    Matcher parts = Pattern.compile("(.+)/(\\d{1,3})").matcher(range);
    if (!parts.matches()
        || !InetAddresses.isInetAddress(host)
        || !InetAddresses.isInetAddress(parts.group(1))) {
      return false;
    }
    byte[] address = InetAddresses.forString(host).getAddress();
    byte[] first = InetAddresses.forString(parts.group(1)).getAddress();
    int free = Math.max(0, Byte.SIZE * first.length - Integer.parseInt(parts.group(2)));
    return address.length == first.length
        && new BigInteger(1, address).xor(new BigInteger(1, first)).bitLength() <= free;
  }

  private static String bare(String host) {
    return host.toLowerCase(Locale.ROOT).replaceAll("^\\.|\\.$|[\\[\\]]", "");
  }

  private Optional<String> variable(String name, boolean alsoInCapitals) {
    String value = environment.get(name);
    return Optional.ofNullable(
            value == null && alsoInCapitals
                ? environment.get(name.toUpperCase(Locale.ROOT))
                : value)
        .map(String::strip)
        .filter(text -> !text.isEmpty());
  }
}
