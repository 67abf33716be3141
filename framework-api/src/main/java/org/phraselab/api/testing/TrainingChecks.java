package org.phraselab.api.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.lm.LanguageModel;
import org.phraselab.api.lm.NgramModel;
import org.phraselab.api.table.SentencePair;
import org.phraselab.api.training.Resource;
import org.phraselab.api.training.Trainable;
import org.phraselab.api.training.WordClasses;
import org.phraselab.api.training.WordTranslations;

/** The checks of whatever learns: trained features, resources and language models. */
final class TrainingChecks {
  private static final int ROUNDS = 20;
  private static final int ORDER = 3;

  private TrainingChecks() {}

  static List<Check> of(Subject subject) {
    List<Check> checks = new ArrayList<>();
    if (subject.is(Trainable.class)) {
      checks.add(new Check("trains to the same bytes every time", () -> trainTwice(subject)));
    }
    if (subject.is(Resource.class)) {
      checks.addAll(models(workers -> train(subject.as(Resource.class).make(workers), subject)));
    }
    if (subject.is(LanguageModel.class)) {
      checks.addAll(
          models(workers -> train(subject.as(LanguageModel.class).make(workers), subject)));
    }
    return checks;
  }

  private static Object train(Resource<?> resource, Subject subject) throws IOException {
    return SampleData.train(resource, subject.newFolder());
  }

  private static Object train(LanguageModel estimator, Subject subject) throws IOException {
    Path file = subject.newFolder().resolve("model");
    estimator.train(List.of(SampleData.CORPUS.target()), ORDER, file);
    return estimator.open(file);
  }

  private static void trainTwice(Subject subject) throws IOException {
    Map<String, Integer> first = trainedFiles(subject, 1);
    for (int threads : new int[] {1, 3}) {
      Map<String, Integer> again = trainedFiles(subject, threads);
      if (!again.equals(first)) {
        throw new Violation(
            ("Training again, with %s thread(s), writes other bytes: checksums %s, then %s. Sort"
                    + " what you write, seed random numbers, and store no times or paths.")
                .formatted(threads, first, again));
      }
    }
  }

  private static Map<String, Integer> trainedFiles(Subject subject, int threads)
      throws IOException {
    Trainable<?> learner = subject.as(Trainable.class).make(Workers.of(threads));
    Path folder = subject.newFolder();
    learner.train(SampleData.declaredBy(learner), folder);
    Map<String, Integer> checksums = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        checksums.put(
            folder.relativize(file).toString(), Arrays.hashCode(Files.readAllBytes(file)));
      }
    }
    return checksums;
  }

  private static List<Check> models(Trial.Maker<Object> maker) {
    List<Probe<Object>> probes = new ArrayList<>();
    List<SentencePair> pairs = new ArrayList<>(SampleData.PAIRS);
    pairs.add(SentencePair.parse("Zebra", "Zebra", "0-0"));
    pairs.forEach(pair -> probes.add(new Probe<>(pair, model -> answers(model, pair))));
    return new Trial<>("trains a model whose answers are in range", maker, probes, ROUNDS).checks();
  }

  /** What the model says about a pair, if it is of a type that the API defines. */
  private static List<Double> answers(Object model, SentencePair pair) {
    List<Double> answers = new ArrayList<>();
    Phrase target = pair.target();
    if (model instanceof NgramModel ngrams) {
      double score = ngrams.scoreSentence(target.words());
      answers.add(within("The log probability", score, Double.NEGATIVE_INFINITY, 0));
    }
    for (int position = 0; position < target.size(); position++) {
      if (model instanceof WordClasses classes) {
        answers.add(within("A class", classes.classOf(target, position), 0, classes.size() - 1));
      }
      if (model instanceof WordTranslations words) {
        int targetId = words.targetVocabulary().id(target.word(position));
        for (String source : pair.source().words()) {
          int sourceId = words.sourceVocabulary().id(source);
          answers.add(within("A probability", words.forward(sourceId, targetId), 0, 1));
          answers.add(within("A probability", words.backward(sourceId, targetId), 0, 1));
        }
      }
    }
    return answers;
  }

  private static double within(String what, double value, double least, double most) {
    if (Double.isNaN(value) || value < least || value > most) {
      throw new Violation("%s is %s, not from %s to %s.".formatted(what, value, least, most));
    }
    return value;
  }
}
