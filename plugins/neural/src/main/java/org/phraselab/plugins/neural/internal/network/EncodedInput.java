package org.phraselab.plugins.neural.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A sentence that has been encoded once, to score any number of outputs for it. Outputs that begin
 * alike share the work for that beginning; their scores do not depend on that.
 */
public final class EncodedInput {
  /** About the rows of one prefix tree: enough for fast products, few enough for the cache. */
  private static final int ROWS = 380;

  private final Transformer network;
  private final Pass pass;
  private final Matrix memory;
  private final int[] keys;

  /** Encodes the input. The pass is this object's until another one gets it. */
  public EncodedInput(Transformer network, Pass pass, int[] input) {
    this.network = network;
    this.pass = pass;
    Rows rows = new Rows();
    rows.add(input);
    pass.startScoring();
    Matrix states = network.encode(pass, rows);
    memory = new Matrix(states.rows, states.columns, Arrays.copyOf(states.values, states.size()));
    keys = rows.path(0);
  }

  /** The natural log probability of each output, with its end. */
  public double[] score(List<int[]> outputs) {
    double[] scores = new double[outputs.size()];
    Rows tree = new Rows();
    List<Integer> members = new ArrayList<>();
    Comparator<Integer> order = Comparator.comparing(outputs::get, Arrays::compare);
    for (int output : IntStream.range(0, scores.length).boxed().sorted(order).toList()) {
      if (tree.size() >= ROWS) {
        score(tree, members, scores);
        tree = new Rows();
        members.clear();
      }
      tree.branch(outputs.get(output));
      members.add(output);
    }
    if (!members.isEmpty()) {
      score(tree, members, scores);
    }
    return scores;
  }

  private void score(Rows tree, List<Integer> members, double[] scores) {
    Matrix states = decode(tree);
    double[] normalizers = network.softmax().normalizers(pass, states);
    for (int member = 0; member < members.size(); member++) {
      int[] path = tree.path(member);
      double sum = 0;
      for (int i = 0; i < path.length; i++) {
        int next = i + 1 < path.length ? tree.token(path[i + 1]) : Transformer.BOUNDARY;
        sum += network.softmax().score(states, path[i], next) - normalizers[path[i]];
      }
      scores[members.get(member)] = sum;
    }
  }

  /** For each prefix, the log probability of every token after it. */
  List<float[]> continuations(List<int[]> prefixes) {
    Rows tree = new Rows();
    int[] last = new int[prefixes.size()];
    for (int i = 0; i < last.length; i++) {
      tree.branch(prefixes.get(i));
      last[i] = tree.path(i)[prefixes.get(i).length];
    }
    Matrix all = network.softmax().logProbabilities(pass, decode(tree), last);
    int size = network.shape().outputs();
    return IntStream.range(0, last.length)
        .mapToObj(i -> Arrays.copyOfRange(all.values, i * all.columns, i * all.columns + size))
        .toList();
  }

  private Matrix decode(Rows tree) {
    pass.startScoring();
    return network.decode(pass, tree, memory, List.of(new Attention.Block(0, tree.size(), keys)));
  }
}
