/**
 * What every extension has in common.
 *
 * <p>To write one, implement an extension point from a subpackage, give the class a single public
 * constructor, and annotate it:
 *
 * <pre>{@code
 * @Extension
 * @ExtensionType(name = "long-phrase", summary = "Counts phrases of several words.")
 * public final class LongPhrase implements PairFeature {
 *   public record Settings(@Setting(byDefault = "3", min = 1, doc = "Words needed.") int words) {}
 *
 *   public LongPhrase(Settings settings) { ... }
 * }
 * }</pre>
 *
 * <p>The constructor may ask for a record of {@link org.phraselab.api.Setting}s and for any of
 * {@link org.phraselab.api.Workers}, {@link org.phraselab.api.Scratch}, {@link
 * org.phraselab.api.Progress} and {@code TextFiles}. It runs while the config is checked, so it
 * must be quick. Report a user's mistake with {@link org.phraselab.api.InputException}, and give
 * notices through SLF4J.
 *
 * <p>Interfaces that an extension is handed, such as {@code Workers}, {@code Step}, {@code
 * SearchProblem}, {@code TrainingData} and {@code Job}, are the framework's to implement, and may
 * gain methods.
 *
 * <p>The same inputs must give the same bytes at any thread count: seed random numbers, add
 * floating point numbers in a fixed order, and break ties by a total order.
 */
@NullMarked
package org.phraselab.api;

import org.jspecify.annotations.NullMarked;
