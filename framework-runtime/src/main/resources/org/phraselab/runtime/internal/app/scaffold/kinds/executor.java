package __PACKAGE__;

import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.executor.Executor;
import org.phraselab.api.executor.Job;
import org.phraselab.api.executor.JobGraph;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

@Extension
@ExtensionType(name = "__NAME__", summary = "Runs the steps one by one, and announces each.")
public final class __CLASS__ implements Executor {

  private static final Logger LOG = LoggerFactory.getLogger(__CLASS__.class);

  @Override
  public void execute(JobGraph graph) {
    int number = 0;
    for (Job job : graph.jobs()) {
      if (job.dependencies().stream().allMatch(Job::isDone)) {
        LOG.info("__NAME__: job {} of {}, {}", ++number, graph.jobs().size(), job.name());
        job.run();
      }
    }
  }
}
