package org.phraselab.runtime.internal.lab.inspect;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.phraselab.api.align.GoldAlignment;
import org.phraselab.api.align.Posteriors;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.runtime.internal.lab.compare.Decimals;
import org.phraselab.runtime.internal.lab.page.Canvas;
import org.phraselab.runtime.internal.lab.page.Drawing;
import org.phraselab.runtime.internal.lab.page.Legend;
import org.phraselab.runtime.internal.lab.page.Page;
import org.phraselab.runtime.internal.lab.page.Pen;
import org.phraselab.runtime.internal.smt.align.FoundLinks;

/**
 * What {@code align --html} writes: a grid of source words by target words for each sentence pair.
 */
public final class LinkGrids {
  private static final Page PAGE = new Page("inspect/links.mustache", List.of(), List.of());
  private static final int CELL = 16;
  private static final int GAP = 5;
  private static final double LONGEST_WORD = 150;
  private static final double FAINTEST = 0.02;

  private final ParallelCorpus corpus;
  private final FoundLinks found;
  private final IntFunction<Links> links;
  private final Optional<GoldAlignment> gold;

  record Content(String summary, Drawing legend, List<Drawing> grids) {}

  /**
   * Grids of these links, over what the aligner found, and with the gold links if there are any.
   */
  public LinkGrids(FoundLinks found, IntFunction<Links> links, Optional<GoldAlignment> gold) {
    this.corpus = found.corpus();
    this.found = found;
    this.links = links;
    this.gold = gold;
  }

  /** The page, with the first pairs. */
  public String html(int most) throws IOException {
    int shown = Math.min(most, corpus.size());
    String summary =
        (shown < corpus.size() ? "The first " + shown + " of " : "All ")
            + corpus.size()
            + " sentence pairs. Rows are source words, and columns are target words.";
    boolean shaded =
        IntStream.range(0, shown).mapToObj(found::posteriors).anyMatch(LinkGrids::isGraded);
    return PAGE.html(
        "Phraselab word links",
        new Content(
            summary,
            legend(shaded),
            IntStream.range(0, shown).mapToObj(pair -> grid(pair, shaded)).toList()));
  }

  /** An aligner without posteriors is certain of each of its links. */
  private static boolean isGraded(Posteriors posteriors) {
    Links listed = posteriors.links();
    return IntStream.range(0, listed.size())
        .anyMatch(link -> posteriors.forward(listed.source(link), listed.target(link)) % 1 != 0);
  }

  private Drawing legend(boolean shaded) {
    Canvas canvas = new Canvas();
    Legend legend = new Legend(canvas, 0);
    legend.add(Pen.INK, "link");
    if (gold.isPresent()) {
      legend.add(Pen.WORSE, "link that is not gold");
      legend.add((x, y) -> canvas.frame(x - 6, y - 6, 12, 12, Pen.INK), "sure gold link");
      legend.add(
          (x, y) -> canvas.frame(x - 6, y - 6, 12, 12, Pen.SOFT.opened()), "possible gold link");
    }
    if (shaded) {
      legend.add(
          (x, y) -> canvas.box(x - 6, y - 6, 12, 12, shade(1), ""),
          "posterior: the darker, the more probable");
    }
    return canvas.finish("Key", Canvas.WIDTH, legend.bottom());
  }

  private Drawing grid(int pair, boolean shaded) {
    List<String> source =
        corpus.source().sentence(pair).words().stream().map(LinkGrids::shortened).toList();
    List<String> target =
        corpus.target().sentence(pair).words().stream().map(LinkGrids::shortened).toList();
    Cells cells = new Cells(new Canvas(), widest(source) + GAP, widest(target) + GAP);
    if (shaded) {
      cells.shadeAll(found.posteriors(pair));
    }
    cells.label(source, target);
    Links links = this.links.apply(pair);
    Optional<GoldAlignment> right = gold.filter(all -> pair < all.size());
    right.ifPresent(all -> cells.frameAll(all.possible(pair), all.sure(pair)));
    int wrong = 0;
    for (int link = 0; link < links.size(); link++) {
      int row = links.source(link);
      int column = links.target(link);
      boolean allowed = right.map(all -> all.possible(pair).contains(row, column)).orElse(true);
      wrong += allowed ? 0 : 1;
      cells
          .canvas()
          .dot(cells.x(column + 0.5), cells.y(row + 0.5), 3.5, allowed ? Pen.INK : Pen.WORSE, "");
    }
    String caption = "Pair " + (pair + 1);
    if (right.isPresent()) {
      Links sure = right.get().sure(pair);
      long missed =
          IntStream.range(0, sure.size())
              .filter(link -> !links.contains(sure.source(link), sure.target(link)))
              .count();
      caption +=
          ": %s of %s links wrong, %s of %s sure links missed"
              .formatted(wrong, links.size(), missed, sure.size());
    }
    return cells.canvas().finish(caption, cells.x(target.size()) + 1, cells.y(source.size()) + 1);
  }

  /** A canvas with the top left corner of its grid. */
  private record Cells(Canvas canvas, double left, double top) {
    double x(double column) {
      return left + (CELL * column);
    }

    double y(double row) {
      return top + (CELL * row);
    }

    void label(List<String> source, List<String> target) {
      for (int row = 0; row < source.size(); row++) {
        canvas.text(left - GAP, y(row + 0.75), Canvas.Anchor.END, Pen.INK, source.get(row));
        canvas.frame(left, y(row), CELL * target.size(), CELL, Pen.RULE);
      }
      for (int column = 0; column < target.size(); column++) {
        canvas.turnedText(
            x(column + 0.75), top - GAP, -90, Canvas.Anchor.START, Pen.INK, target.get(column));
        canvas.frame(x(column), top, CELL, CELL * source.size(), Pen.RULE);
      }
    }

    void shadeAll(Posteriors posteriors) {
      Links links = posteriors.links();
      for (int link = 0; link < links.size(); link++) {
        int row = links.source(link);
        int column = links.target(link);
        double mean = posteriors.mean(row, column);
        if (mean >= FAINTEST) {
          canvas.box(
              x(column),
              y(row),
              CELL,
              CELL,
              shade(mean),
              row + "-" + column + ": " + Decimals.score(mean));
        }
      }
    }

    void frameAll(Links possible, Links sure) {
      for (int link = 0; link < possible.size(); link++) {
        int row = possible.source(link);
        int column = possible.target(link);
        Pen pen = sure.contains(row, column) ? Pen.INK : Pen.SOFT.opened();
        canvas.frame(x(column) + 1.5, y(row) + 1.5, CELL - 3, CELL - 3, pen);
      }
    }
  }

  /** From white to a blue that is light enough for a dot to show on it. */
  private static Pen shade(double probability) {
    return new Pen(
        "#%02x%02xff"
            .formatted(Math.round(255 - (150 * probability)), Math.round(255 - (80 * probability))),
        false);
  }

  private static String shortened(String word) {
    List<String> lines = Canvas.wrap(word, LONGEST_WORD);
    return lines.size() > 1 ? lines.get(0) + "…" : word;
  }

  private static double widest(List<String> words) {
    return Math.ceil(1.15 * words.stream().mapToDouble(Canvas::width).max().orElse(0));
  }
}
