package org.phraselab.runtime.internal.smt.decode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.feature.TranslationOption;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.runtime.internal.smt.decode.Lookups.Match;
import org.phraselab.runtime.internal.smt.score.OfferingFeature;

/** Looks up and scores a sentence's options, in all tables and option sources. For one thread. */
final class OptionFinder {
  private static final Comparator<Choice> BEST_FIRST =
      Comparator.comparingDouble(Choice::estimate).reversed();

  private final Model model;
  private final Lookups lookups;
  private final List<FeatureSink> sources;
  private final List<TableChoices> tables;
  private final List<PhraseScoring> scorings = new ArrayList<>();
  private final PhraseScoring copyScoring;
  private final double copyScore;

  OptionFinder(Model model, Lookups lookups, List<TableChoices> tables, List<FeatureSink> sinks) {
    this.lookups = lookups;
    this.model = model;
    this.tables = tables;
    sources =
        sinks.stream()
            .filter(sink -> sink.feature().feature.scoring() instanceof OfferingFeature)
            .toList();
    for (TableChoices table : tables) {
      scorings.add(new PhraseScoring(table.table(), sinks));
    }
    copyScoring = new PhraseScoring(null, sinks);
    copyScore = model.copyWeight() * Model.COPY_SCORE;
  }

  Options find(Sentence input) {
    List<String> words = input.tokens();
    Options options = new Options(input, inTable(0, words));
    OfferedChoices offered =
        sources.isEmpty()
            ? null
            : new OfferedChoices(
                model,
                options,
                copyScoring,
                SentenceOffers.collect(input, sources, this::choicesOf));
    List<Match> matches = lookups.matches(words, () -> lookUp(options.sentence()));
    for (int start = 0, next = 0; start < words.size(); start++) {
      List<List<Choice>> byWidth = new ArrayList<>();
      byWidth.add(new ArrayList<>());
      for (; next < matches.size() && matches.get(next).start() == start; next++) {
        Match match = matches.get(next);
        while (byWidth.size() < match.width()) {
          byWidth.add(new ArrayList<>());
        }
        byWidth.get(match.width() - 1).addAll(choices(match.phrase()));
      }
      if (byWidth.get(0).isEmpty()) {
        byWidth.get(0).add(copy(options.sentence().slice(start, start + 1)));
      }
      if (offered != null) {
        offered.applyTo(start, byWidth);
      }
      for (List<Choice> choices : byWidth) {
        options.addSpan(start, inContext(choices, options, start));
      }
    }
    return options;
  }

  /** Gives an option's scores to the sinks once more, for them to record. */
  void replay(Options options, int number) {
    Choice choice = options.choice(number);
    if (choice.origin() instanceof Choice.Bent bent) {
      replay(options, bent.base());
      return;
    }
    scoring(choice.table()).score(choice.pair());
    scoring(choice.table()).scoreInContext(options.get(number));
    if (choice.origin() instanceof Choice.Offered offered) {
      offered.offer().replay();
    }
  }

  /** The tables' choices for any words, the best first. */
  private List<Choice> choicesOf(List<String> words) {
    List<Choice> found = new ArrayList<>();
    for (int index = 0; index < tables.size(); index++) {
      ModelTable table = tables.get(index).table();
      Phrase source = table.sourcePhrase(words).orElse(null);
      if (source != null && (found.isEmpty() || !table.backoff())) {
        TablePhrase phrase = tables.get(index).find(source, scorings.get(index));
        found.addAll(phrase == null ? List.of() : choices(phrase));
      }
    }
    found.sort(BEST_FIRST);
    return found;
  }

  private List<Choice> choices(TablePhrase phrase) {
    return tables.get(phrase.table()).of(phrase, scorings.get(phrase.table()));
  }

  private Phrase inTable(int table, List<String> words) {
    return Phrase.of(tables.get(table).table().table().sourceVocabulary(), words);
  }

  /** The tables' phrases in the sentence, by start and then by table. */
  private List<Match> lookUp(Phrase sentence) {
    List<Phrase> sentences = new ArrayList<>(List.of(sentence));
    for (int table = 1; table < tables.size(); table++) {
      sentences.add(inTable(table, sentence.words()));
    }
    List<Match> matches = new ArrayList<>();
    BitSet foundWidths = new BitSet();
    for (int start = 0; start < sentence.size(); start++) {
      foundWidths.clear();
      for (int table = 0; table < tables.size(); table++) {
        lookUp(table, sentences.get(table), start, foundWidths, matches);
      }
    }
    return matches;
  }

  private void lookUp(
      int index, Phrase sentence, int start, BitSet foundWidths, List<Match> matches) {
    TableChoices choices = tables.get(index);
    PhraseTable table = choices.table().table();
    int[] ids = new int[0];
    for (int end = start + 1; end <= sentence.size(); end++) {
      if (sentence.id(end - 1) == Vocabulary.UNKNOWN) {
        return;
      }
      ids = Arrays.copyOf(ids, end - start);
      ids[end - start - 1] = sentence.id(end - 1);
      Phrase source = Phrase.ofIds(sentence.vocabulary(), ids);
      if (!table.mayBegin(source)) {
        return;
      }
      if (!foundWidths.get(end - start) || !choices.table().backoff()) {
        TablePhrase phrase = choices.find(source, scorings.get(index));
        if (phrase != null) {
          foundWidths.set(end - start);
          matches.add(new Match(start, end - start, phrase));
        }
      }
    }
  }

  private Choice copy(Phrase word) {
    PhrasePair pair = new CopiedWord(word, word.in(model.targetVocabulary()));
    double score = copyScore + copyScoring.score(pair);
    return new Choice(pair, Choice.NO_TABLE, score, score + copyScoring.estimates(word).of(pair));
  }

  /** Adds the scores that depend on the sentence, and ranks the choices again. */
  private List<Choice> inContext(List<Choice> choices, Options options, int start) {
    for (int i = 0; i < choices.size(); i++) {
      Choice choice = choices.get(i);
      PhraseScoring scoring = scoring(choice.table());
      if (scoring.usesContext()) {
        double score =
            scoring.scoreInContext(
                new TranslationOption(
                    options.input(), options.sentence(), start, choice.pair(), options.size() + i));
        choices.set(i, choice.plus(score));
      }
    }
    for (int i = 1; i < choices.size(); i++) {
      if (Double.compare(choices.get(i - 1).estimate(), choices.get(i).estimate()) < 0) {
        choices.sort(BEST_FIRST);
        break;
      }
    }
    return choices;
  }

  private PhraseScoring scoring(int table) {
    return table == Choice.NO_TABLE ? copyScoring : scorings.get(table);
  }
}
