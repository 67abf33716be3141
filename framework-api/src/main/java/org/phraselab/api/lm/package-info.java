/**
 * N-gram models over any tokens: words, word classes, operations.
 *
 * <p>To train a model over tokens of your own, declare a setting for the kind of model:
 *
 * <pre>{@code
 * record Settings(
 *     @Setting(byDefault = "{ type = kneser-ney }", doc = "The kind of n-gram model.")
 *         LanguageModel estimator) {}
 *
 * estimator.train(List.of(tokens), 5, folder.resolve("model"));
 * NgramModel model = estimator.open(folder.resolve("model"));
 * }</pre>
 *
 * <p>Then score token by token. The state fits into a feature's state:
 *
 * <pre>{@code
 * long scored = model.score(state, model.vocabulary().id(token));
 * out.add(NgramModel.log10(scored));
 * state = NgramModel.state(scored);
 * }</pre>
 *
 * <p>For a model of the source or target words, a setting of the type {@code Trained<NgramModel>}
 * with the default <code>{ type = ngram-model }</code> is enough. To offer another way to estimate
 * or store models, implement {@link org.phraselab.api.lm.LanguageModel}.
 */
@NullMarked
package org.phraselab.api.lm;

import org.jspecify.annotations.NullMarked;
