package org.phraselab.runtime.internal.lab.records;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.typesafe.config.ConfigUtil;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.phraselab.runtime.internal.engine.files.Digest;

/**
 * Checks a record of release 0.1.0, which has no seal, against the digests that it does have. The
 * forms that are rebuilt here are that release's, and so never change.
 */
record UnsealedRecord(StoredRun stored) {
  private static final double ROUNDING = 1e-13;

  /** What has changed, if anything. */
  Optional<String> damage() throws IOException {
    for (TestResult test : stored.tests()) {
      Hasher data = Hashing.sha256().newHasher();
      for (String name : dataFiles(test)) {
        data.putBytes(stored.bytes(name));
      }
      if (!data.hash().toString().equals(test.data())) {
        return oneOf(dataFiles(test));
      }
    }
    List<String> files = files();
    if (!id(files).equals(stored.id())) {
      stored.tests().forEach(test -> files.removeAll(dataFiles(test)));
      return oneOf(files);
    }
    return hasItsWeights() && stored.tests().stream().allMatch(this::hasItsScores)
        ? Optional.empty()
        : Optional.of(Layout.MANIFEST + " has changed");
  }

  private static Optional<String> oneOf(List<String> files) {
    return Optional.of(
        "one of " + String.join(", ", files) + " and " + Layout.MANIFEST + " has changed");
  }

  private static List<String> dataFiles(TestResult test) {
    List<String> names = new ArrayList<>(List.of(Layout.source(test.name())));
    for (int index = 0; index < test.references(); index++) {
      names.add(Layout.reference(test.name(), index));
    }
    return names;
  }

  /** In the order in which the id takes them. */
  private List<String> files() {
    TreeSet<String> copies = new TreeSet<>();
    stored.run().provenance().code().forEach(code -> copies.addAll(code.copies()));
    List<String> names = new ArrayList<>(copies);
    names.add(Layout.CONFIG);
    for (TestResult test : stored.tests()) {
      names.addAll(dataFiles(test));
      names.addAll(List.of(Layout.translation(test.name()), Layout.phrases(test.name())));
      for (TestResult.Score score : test.scores()) {
        names.add(Layout.statistics(test.name(), score.metric().name()));
        names.add(Layout.shares(test.name(), score.metric().name()));
      }
    }
    names.add(Layout.SCORES);
    return names;
  }

  private String id(List<String> files) throws IOException {
    JsonNode run = Json.parse(stored.attachment(Layout.MANIFEST)).path("run");
    List<Object> identity =
        List.of(
            run.path("experiment"),
            run.path("variant"),
            run.path("seed"),
            run.at("/provenance/inputs"),
            run.at("/provenance/code"),
            stored.run().steps().stream().map(StepRecord::digest).toList());
    Hasher hasher = Hashing.sha256().newHasher().putString(Json.compact(identity), UTF_8);
    for (String name : files) {
      byte[] bytes = stored.bytes(name);
      hasher.putInt(bytes.length).putBytes(bytes);
    }
    return hasher.hash().toString().substring(0, RecordFiles.ID_DIGITS);
  }

  /**
   * The step {@code tune} held nothing but the weights and the curve, and the id has its digest.
   */
  private boolean hasItsWeights() {
    Run run = stored.run();
    StringBuilder curve = new StringBuilder("phraselab-curve 1\n");
    run.tuning()
        .forEach(at -> curve.append(number(at.iteration()) + " " + number(at.score()) + "\n"));
    StringBuilder weights = new StringBuilder("phraselab-weights 1\n");
    run.weights()
        .forEach(
            (name, weight) ->
                weights.append(number(weight) + " " + ConfigUtil.quoteString(name) + "\n"));
    String digest = Digest.of(listed(curve, "curve") + listed(weights, "weights"));
    return run.steps().stream()
        .filter(step -> step.name().equals("tune"))
        .allMatch(step -> step.digest().equals(digest));
  }

  private static String listed(StringBuilder text, String name) {
    return Seal.digest(text.toString().getBytes(UTF_8)) + " " + name + "\n";
  }

  private static String number(double value) {
    return NumberOutput.toString(value, true);
  }

  /** A score is the mean of its sentences' shares, unless one of those is no number. */
  private boolean hasItsScores(TestResult test) {
    for (TestResult.Score score :
        test.sentences() == 0 ? List.<TestResult.Score>of() : test.scores()) {
      double[] shares = stored.shares(test, score.metric().name()).column(0);
      double scale =
          shares.length * (1 + Math.abs(score.value()))
              + Arrays.stream(shares).map(Math::abs).sum();
      if (Math.abs(Arrays.stream(shares).sum() / shares.length - score.value())
          > ROUNDING * scale) {
        return false;
      }
    }
    return true;
  }
}
