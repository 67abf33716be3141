/**
 * Word alignment: an {@link org.phraselab.api.align.Aligner} links the words of each sentence pair
 * in two directions, and a {@link org.phraselab.api.align.Symmetrizer} merges the two.
 *
 * <p>An aligner is one method. This one links words that are spelled alike:
 *
 * <pre>{@code
 * public void align(ParallelCorpus corpus, LinkSink out) throws IOException {
 *   for (int pair = 0; pair < corpus.size(); pair++) {
 *     List<String> source = corpus.source().sentence(pair).words();
 *     List<String> target = corpus.target().sentence(pair).words();
 *     Links.Builder builder = new Links.Builder();
 *     for (int position = 0; position < source.size(); position++) {
 *       int twin = target.indexOf(source.get(position));
 *       if (twin >= 0) {
 *         builder.add(position, twin);
 *       }
 *     }
 *     Links links = builder.build();
 *     out.add(links, links);
 *   }
 * }
 * }</pre>
 *
 * <p>To keep a model for new text, implement {@link org.phraselab.api.align.ReusableAligner}.
 */
@NullMarked
package org.phraselab.api.align;

import org.jspecify.annotations.NullMarked;
