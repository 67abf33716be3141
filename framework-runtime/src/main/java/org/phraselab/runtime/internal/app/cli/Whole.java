package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.converters.IParameterSplitter;
import java.util.List;

/** The {@code splitter} for a repeated flag whose values may hold commas. */
final class Whole implements IParameterSplitter {
  @Override
  public List<String> split(String value) {
    return List.of(value);
  }
}
