package org.phraselab.api.rescoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Translated;
import org.phraselab.api.rescoring.Rescorer.Candidate;

class CandidateListsTest {
  @Test
  void equalLinesKeepAListEach() {
    Sentence first = Sentence.of("a");
    List<Candidate> batch =
        Stream.of(first, first, Sentence.of("a"))
            .map(source -> Candidate.of(new Translated(source, Sentence.of("x"), Links.NONE)))
            .toList();
    assertThat(Candidate.lists(batch)).extracting(List::size).containsExactly(2, 1);
    assertThat(Candidate.lists(List.of())).isEmpty();
  }
}
