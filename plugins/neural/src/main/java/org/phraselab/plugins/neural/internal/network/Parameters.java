package org.phraselab.plugins.neural.internal.network;

import java.util.ArrayList;
import java.util.List;

/** Makes and numbers the parameters of one network. */
final class Parameters {
  private final List<Parameter> all = new ArrayList<>();

  Parameter add(int rows, int columns, boolean embedding) {
    Parameter parameter = new Parameter(all.size(), rows, columns, embedding);
    all.add(parameter);
    return parameter;
  }

  List<Parameter> all() {
    return List.copyOf(all);
  }
}
