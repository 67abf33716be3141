package org.phraselab.runtime.internal.lab.records;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The last field of {@code record.json}, which shows any change to a record. It lies in that file
 * so that one rename renews a record. It finds accidents; whoever means to can write a new seal.
 *
 * @param experiment said twice, so that a damaged record still tells whose it is
 * @param files the SHA-256 of each other file
 * @param record the SHA-256 of {@code record.json} with this value empty
 */
record Seal(String experiment, Map<String, String> files, String record) {
  static final String KEY = "seal";

  private static final String END = "\"\n  }\n}\n";
  private static final int DIGITS = 64;

  /** The bytes of {@code record.json}, for a record with these other files. */
  static byte[] sealed(RecordIndex manifest, Map<String, byte[]> files) {
    Map<String, String> digests = new TreeMap<>();
    files.forEach((name, bytes) -> digests.put(name, digest(bytes)));
    String body = Json.pretty(manifest);
    String seal = Json.pretty(Map.of(KEY, new Seal(manifest.run().experiment(), digests, "")));
    String open = body.substring(0, body.lastIndexOf("\n}")) + "," + seal.substring(1);
    String head = open.substring(0, open.length() - END.length());
    return (head + digest(open.getBytes(UTF_8)) + END).getBytes(UTF_8);
  }

  /** Whether the bytes of {@code record.json} are those that were sealed. */
  static boolean isIntact(Path manifest) throws IOException {
    String text = Files.readString(manifest, ISO_8859_1);
    String head = text.substring(0, Math.max(0, text.length() - END.length() - DIGITS));
    return text.equals(head + digest((head + END).getBytes(ISO_8859_1)) + END);
  }

  /** The seal of a record; none if release 0.1.0 wrote it. */
  static Optional<Seal> in(Path manifest) throws IOException {
    JsonNode seal = Json.parse(manifest).get(KEY);
    return seal == null ? Optional.empty() : Optional.ofNullable(Json.convert(seal, Seal.class));
  }

  /** Whether a damaged {@code record.json} may be that of a run of this name. */
  static boolean mayBeOf(Path manifest, String name) {
    try {
      String text = new String(Files.readAllBytes(manifest), UTF_8);
      return text.contains(Json.compact(name.replaceFirst("(?s)/.*", "")))
          || (text.contains("\"provenance\"") && !text.contains(Json.compact(KEY)));
    } catch (IOException e) {
      return false;
    }
  }

  static String digest(byte[] bytes) {
    return Hashing.sha256().hashBytes(bytes).toString();
  }
}
