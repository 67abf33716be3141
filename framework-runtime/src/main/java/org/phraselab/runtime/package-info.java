/**
 * Phraselab as a library. With the distribution's {@code lib/*} on the class path:
 *
 * <pre>{@code
 * try (Phraselab lab = Phraselab.open(Path.of("workspace"))) {
 *   RunResult run = lab.run(Path.of("experiments/demo.conf")).get(0);
 *   System.out.println(run.score("test", "bleu"));
 *   System.out.println(lab.loadRun(run.id()).translate("Der Hund schläft."));
 * }
 * }</pre>
 *
 * <p>A mistake in a config or an input is an {@link org.phraselab.api.InputException}. Progress and
 * notices go to SLF4J. Everything under {@code internal} may change with any release.
 */
@NullMarked
package org.phraselab.runtime;

import org.jspecify.annotations.NullMarked;
