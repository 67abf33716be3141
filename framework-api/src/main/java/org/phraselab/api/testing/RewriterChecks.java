package org.phraselab.api.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.corpus.Translated;
import org.phraselab.api.text.Rewriter;

/** The checks of rewriters. */
final class RewriterChecks {
  private static final int ROUNDS = 10;
  private static final List<String> AWKWARD = List.of("", "Zebra", "3,5 km² l'été 😀 <b> |||");

  private RewriterChecks() {}

  private record Data(boolean learnsFromLinks) implements Rewriter.Data {
    @Override
    public boolean isSource() {
      return true;
    }

    @Override
    public Corpus text() {
      return SampleData.CORPUS.source();
    }

    @Override
    public AlignedCorpus alignedCorpus() {
      if (!learnsFromLinks) {
        throw new Violation("It reads the aligned corpus. Return true from learnsFromLinks().");
      }
      return SampleData.CORPUS;
    }
  }

  static List<Check> of(Subject subject) {
    if (!subject.is(Rewriter.class)) {
      return List.of();
    }
    List<Sentence> sentences = new ArrayList<>();
    AWKWARD.forEach(line -> sentences.add(SampleLayers.sentence(Tokens.split(line), 0)));
    SampleData.PAIRS.forEach(pair -> sentences.add(pair.annotatedSource()));
    List<Probe<Rewriter.Model>> probes = new ArrayList<>();
    for (Sentence sentence : sentences) {
      probes.add(new Probe<>("'" + sentence + "'", model -> thereAndBack(model, sentence)));
    }
    return new Trial<>(
            "gives whole tokens that keep their spans",
            workers -> trained(subject, workers),
            probes,
            ROUNDS)
        .checks();
  }

  private static Rewriter.Model trained(Subject subject, Workers workers) throws IOException {
    Rewriter rewriter = subject.as(Rewriter.class).make(workers);
    Path folder = subject.newFolder();
    rewriter.train(new Data(rewriter.learnsFromLinks()), folder);
    return rewriter.load(folder);
  }

  /** The inverses get a copy of the sentence, and then one without links or its last token. */
  private static List<Sentence> thereAndBack(Rewriter.Model model, Sentence sentence) {
    Sentence rewritten = edited(sentence, model.rewrite(sentence));
    Links.Builder links = new Links.Builder();
    for (int token = 0; token < rewritten.size(); token++) {
      links.add(token, token);
    }
    List<String> cutShort = rewritten.tokens().subList(0, Math.max(0, rewritten.size() - 1));
    List<Sentence> results = new ArrayList<>(List.of(rewritten));
    for (Translated translation :
        List.of(
            new Translated(rewritten, Sentence.of(rewritten.tokens()), links.build()),
            new Translated(rewritten, Sentence.of(cutShort), Links.NONE))) {
      results.add(edited(translation.target(), model.restore(translation)));
      results.add(edited(translation.target(), model.restoreCopies(translation)));
    }
    return results;
  }

  private static Sentence edited(Sentence before, Sentence after) {
    if (!after.text().equals(before.text())) {
      throw new Violation(
          "It makes a new sentence, '"
              + after
              + "', so spans and layers are lost. Use edit() or map().");
    }
    TextChecks.whole(after.tokens());
    return after;
  }
}
