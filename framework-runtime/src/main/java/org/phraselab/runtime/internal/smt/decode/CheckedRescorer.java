package org.phraselab.runtime.internal.smt.decode;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.phraselab.api.InputException;
import org.phraselab.api.rescoring.Rescorer;

/** Calls a rescorer and holds it to its contract. A failure names the rescorer. */
public record CheckedRescorer(String name, List<String> scoreNames, Rescorer rescorer) {
  /** The scores of each candidate, of which there is at least one. */
  List<double[]> score(List<Rescorer.Candidate> batch) {
    String subject = "rescorers." + name;
    try {
      return checked(batch, rescorer.score(batch));
    } catch (InputException e) {
      throw new InputException(subject + ": " + e.getMessage(), e);
    } catch (CancellationException e) {
      throw e;
    } catch (IOException e) {
      throw new UncheckedIOException(subject + " failed: " + e.getMessage(), e);
    } catch (RuntimeException e) {
      throw new IllegalStateException(subject + " failed: " + e, e);
    }
  }

  private List<double[]> checked(List<Rescorer.Candidate> batch, List<double[]> rows) {
    if (rows.size() != batch.size()) {
      throw new IllegalStateException(
          "it scored " + rows.size() + " of " + batch.size() + " candidates");
    }
    int count = scoreNames.isEmpty() ? Math.max(1, rows.get(0).length) : scoreNames.size();
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).length != count || !Arrays.stream(rows.get(i)).allMatch(Double::isFinite)) {
        throw new IllegalStateException(
            "it must give %s finite score(s), but gave %s for \"%s\""
                .formatted(count, Arrays.toString(rows.get(i)), batch.get(i).text()));
      }
    }
    return rows;
  }
}
