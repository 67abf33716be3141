package org.phraselab.plugins.symmetrizers.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.align.Symmetrizer;
import org.phraselab.api.corpus.Links;
import org.phraselab.testsupport.SharedData;

class SymmetrizersTest {
  static Stream<Symmetrizer> withReference() {
    return Stream.of(
        new Intersection(),
        new Union(),
        new GrowDiag(),
        new GrowDiagFinal(),
        new GrowDiagFinalAnd());
  }

  @ParameterizedTest
  @MethodSource("withReference")
  void equalsAtools(Symmetrizer symmetrizer) {
    String type = symmetrizer.getClass().getAnnotation(ExtensionType.class).name();
    List<String> forward = SharedData.lines("reference/links/forward");
    List<String> reverse = SharedData.lines("reference/links/reverse");
    assertThat(
            IntStream.range(0, forward.size())
                .mapToObj(pair -> merge(symmetrizer, forward.get(pair), reverse.get(pair))))
        .containsExactlyElementsOf(SharedData.lines("reference/links/" + type));
  }

  @Test
  void eachHeuristicAddsToTheOneBefore() {
    String forward = "0-0 0-1 1-2 0-5 7-7";
    String reverse = "0-0 7-9";
    assertThat(merge(new Intersection(), forward, reverse)).isEqualTo("0-0");
    assertThat(merge(new Grow(), forward, reverse)).isEqualTo("0-0 0-1");
    assertThat(merge(new GrowDiag(), forward, reverse)).isEqualTo("0-0 0-1 1-2");
    assertThat(merge(new GrowDiagFinalAnd(), forward, reverse)).isEqualTo("0-0 0-1 1-2 7-7");
    assertThat(merge(new GrowDiagFinal(), forward, reverse)).isEqualTo("0-0 0-1 0-5 1-2 7-7 7-9");
  }

  @Test
  void refinedGrowsLinesButNoCorners() {
    assertThat(merge(new Refined(), "0-0 0-1 0-2 5-5", "0-0 1-0")).isEqualTo("0-0 0-1 0-2 5-5");
  }

  @Property(seed = "1", tries = 300)
  void refinedEqualsItsDefinitionOnAMatrix(@ForAll long seed) {
    Random random = new Random(seed);
    Links.Builder forwardLinks = new Links.Builder();
    Links.Builder reverseLinks = new Links.Builder();
    for (int position = 0; position < 5; position++) {
      forwardLinks.add(random.nextInt(5), position);
      reverseLinks.add(position, random.nextInt(5));
    }
    Links forward = forwardLinks.build();
    Links reverse = reverseLinks.build();
    Links union = new Union().symmetrize(forward, reverse);
    Links kept = new Intersection().symmetrize(forward, reverse);
    for (int step = 0; step < union.size() * union.size(); step++) {
      int source = union.source(step % union.size());
      int target = union.target(step % union.size());
      Links grown = Links.parse(kept + " " + source + "-" + target);
      boolean touches = alongSource(kept, source, target) || alongTarget(kept, source, target);
      kept = bothUnlinked(kept, source, target) || (touches && !hasCorner(grown)) ? grown : kept;
    }
    assertThat(new Refined().symmetrize(forward, reverse)).isEqualTo(kept);
  }

  @Test
  void theGreatestPositionsNeedNoMatrix() {
    assertThat(merge(new GrowDiag(), "32767-32767 32766-32767", "32767-32767"))
        .isEqualTo("32766-32767 32767-32767");
  }

  private static boolean bothUnlinked(Links links, int source, int target) {
    return IntStream.range(0, links.size())
        .noneMatch(k -> links.source(k) == source || links.target(k) == target);
  }

  private static boolean hasCorner(Links links) {
    return IntStream.range(0, links.size())
        .anyMatch(
            k ->
                alongSource(links, links.source(k), links.target(k))
                    && alongTarget(links, links.source(k), links.target(k)));
  }

  private static boolean alongSource(Links links, int source, int target) {
    return links.contains(source - 1, target) || links.contains(source + 1, target);
  }

  private static boolean alongTarget(Links links, int source, int target) {
    return links.contains(source, target - 1) || links.contains(source, target + 1);
  }

  private static String merge(Symmetrizer symmetrizer, String forward, String reverse) {
    return symmetrizer.symmetrize(Links.parse(forward), Links.parse(reverse)).toString();
  }
}
