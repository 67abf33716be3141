/**
 * Where the steps of an experiment run: in this process, or on a cluster.
 *
 * <p>An executor is handed the steps that are not in the cache. The simplest runs them one by one:
 *
 * <pre>{@code
 * public void execute(JobGraph graph) {
 *   for (Job job : graph.jobs()) {
 *     if (job.dependencies().stream().allMatch(Job::isDone)) {
 *       job.run();
 *     }
 *   }
 * }
 * }</pre>
 *
 * <p>One for a cluster submits each {@link org.phraselab.api.executor.Job#command} instead. An
 * executor never changes a result, so neither its code nor its settings are in any cache key.
 */
@NullMarked
package org.phraselab.api.executor;

import org.jspecify.annotations.NullMarked;
