package org.phraselab.runtime.internal.lab.records;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.phraselab.runtime.internal.smt.evaluate.TestOutput;

/**
 * Everything that goes into a record.
 *
 * @param config the variant's resolved config, as HOCON that needs no other file
 * @param attachments files to copy into the record, by their name there, such as {@code
 *     plugins/MyFeature.java}
 * @param copiedTests test sets of another record, whose files are among the attachments
 */
public record RunDraft(
    Run run,
    String config,
    List<TestOutput> tests,
    Map<String, Path> attachments,
    List<TestResult> copiedTests) {
  /** A draft that copies no test set. */
  public RunDraft(Run run, String config, List<TestOutput> tests, Map<String, Path> attachments) {
    this(run, config, tests, attachments, List.of());
  }
}
