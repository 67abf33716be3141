package org.phraselab.runtime.internal.smt.evaluate;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A metric's statistics, a row for each sentence, kept by column. Stored as lines of numbers. */
public final class Statistics {
  private final double[][] columns;
  private final int sentences;

  private Statistics(double[][] columns, int sentences) {
    this.columns = columns;
    this.sentences = sentences;
  }

  /** From rows of one length. */
  public static Statistics of(List<double[]> rows) {
    int width = rows.isEmpty() ? 0 : rows.get(0).length;
    double[][] columns = new double[width][rows.size()];
    for (int sentence = 0; sentence < rows.size(); sentence++) {
      double[] row = rows.get(sentence);
      if (row.length != width) {
        throw new IllegalArgumentException("line " + (sentence + 1) + " has another length");
      }
      for (int column = 0; column < width; column++) {
        columns[column][sentence] = row[column];
      }
    }
    return new Statistics(columns, rows.size());
  }

  /** The number of rows. */
  public int sentences() {
    return sentences;
  }

  /** The number of columns. */
  public int width() {
    return columns.length;
  }

  /** One statistic of every sentence. */
  public double[] column(int column) {
    return columns[column].clone();
  }

  /** The statistics of one sentence. */
  public double[] row(int sentence) {
    double[] row = new double[width()];
    for (int column = 0; column < row.length; column++) {
      row[column] = columns[column][sentence];
    }
    return row;
  }

  /** The statistics of the whole set. */
  public double[] total() {
    double[] total = new double[width()];
    for (int column = 0; column < total.length; column++) {
      for (double value : columns[column]) {
        total[column] += value;
      }
    }
    return total;
  }

  /**
   * Each sentence's share of the score, as one column: the jackknife's pseudo-values, n * score -
   * (n - 1) * (score without the sentence), shifted so that their mean is the score (Tukey 1958).
   * The mean of a sample of them is close to the sample's score, so they stand in for a metric
   * whose code is not at hand.
   */
  public Statistics shares(ToDoubleFunction<double[]> formula) {
    double[] total = total();
    double[] without = new double[sentences];
    double meanWithout = 0;
    for (int sentence = 0; sentence < sentences && sentences > 1; sentence++) {
      double[] rest = total.clone();
      for (int column = 0; column < rest.length; column++) {
        rest[column] -= columns[column][sentence];
      }
      without[sentence] = formula.applyAsDouble(rest);
      meanWithout += without[sentence] / sentences;
    }
    double score = formula.applyAsDouble(total);
    double[] shares = new double[sentences];
    for (int sentence = 0; sentence < sentences; sentence++) {
      shares[sentence] = score + ((sentences - 1) * (meanWithout - without[sentence]));
    }
    return new Statistics(new double[][] {shares}, sentences);
  }

  public List<String> toLines() {
    List<String> lines = new ArrayList<>(sentences);
    StringBuilder line = new StringBuilder();
    for (int sentence = 0; sentence < sentences; sentence++) {
      line.setLength(0);
      for (double[] column : columns) {
        double value = column[sentence];
        line.append(line.isEmpty() ? "" : " ");
        if (value == (int) value) {
          line.append((int) value);
        } else {
          line.append(NumberOutput.toString(value, true));
        }
      }
      lines.add(line.toString());
    }
    return lines;
  }

  public static Statistics parse(List<String> lines) {
    return of(lines.stream().map(Statistics::parseRow).toList());
  }

  private static double[] parseRow(String line) {
    int width = 1;
    for (int space = line.indexOf(' '); space >= 0; space = line.indexOf(' ', space + 1)) {
      width++;
    }
    double[] row = new double[width];
    int start = 0;
    for (int column = 0; column < width; column++) {
      int end = column == width - 1 ? line.length() : line.indexOf(' ', start);
      row[column] = parseNumber(line, start, end);
      start = end + 1;
    }
    return row;
  }

  // Most statistics are small counts, and a study has millions of them.
  private static double parseNumber(String line, int start, int end) {
    int count = 0;
    int at = start;
    while (at < end && at < start + 9 && line.charAt(at) >= '0' && line.charAt(at) <= '9') {
      count = (10 * count) + (line.charAt(at++) - '0');
    }
    return at == end && end > start ? count : Double.parseDouble(line.substring(start, end));
  }
}
