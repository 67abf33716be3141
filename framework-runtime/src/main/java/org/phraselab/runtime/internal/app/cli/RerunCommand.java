package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameters;
import com.beust.jcommander.ParametersDelegate;
import java.io.IOException;
import java.util.List;
import org.phraselab.runtime.internal.lab.records.PlainText;
import org.phraselab.runtime.internal.lab.records.RecordStore;
import org.phraselab.runtime.internal.lab.records.StoredRun;
import org.phraselab.runtime.internal.lab.study.Reproduction;
import org.phraselab.runtime.internal.lab.study.Studies;

@Parameters(commandDescription = "Computes a run again without the cache, and compares the bytes.")
final class RerunCommand extends ComputingCommand {
  @Parameter(
      description = "RUN: An id, experiment[/variant], or a record's folder.",
      required = true)
  private String run = "";

  @ParametersDelegate private TrustOption trust = new TrustOption();

  @Override
  int run(Context context) throws IOException {
    refuseSetLines();
    List<StoredRun> records = context.get(RecordStore.class).resolveAsTheyAre(run);
    if (!records.stream().allMatch(StoredRun::isImported)) {
      records = records.stream().filter(record -> !record.isImported()).toList();
    }
    Reproduction reproduction = context.get(Studies.class).reproduction();
    boolean same = true;
    for (StoredRun record : records) {
      Reproduction.Verdict verdict = reproduction.rerun(record, trust.isGiven());
      String name =
          record.id() + " (" + record.run().systemName() + ", seed " + record.run().seed() + ")";
      context.println(PlainText.oneLine(name + (verdict.same() ? ": reproduced" : ": differs")));
      for (String finding : verdict.findings()) {
        context.println("  " + PlainText.oneLine(finding));
      }
      context.stdout().flush();
      same &= verdict.same();
    }
    return same ? 0 : 1;
  }
}
