package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.ParameterDescription;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A flag, or a command's plain arguments, as the help shows it.
 *
 * @param names none for the plain arguments
 * @param values how many arguments it takes; -1 for all up to the next flag
 */
record Flag(List<String> names, int values, String placeholder, String text, boolean required) {
  private static final Pattern PLACEHOLDER = Pattern.compile("([A-Z\\[][A-Z0-9 =|.\\[\\]]*): (.*)");

  static Flag of(ParameterDescription description) {
    Parameter parameter = description.getParameterAnnotation();
    Class<?> type = description.getParameterized().getType();
    boolean isSwitch = type == boolean.class || type == Boolean.class;
    int usual = isSwitch ? 0 : 1;
    int values = parameter.arity() >= 0 ? parameter.arity() : usual;
    String placeholder = values == 0 ? "" : placeholderFor(type);
    String text = parameter.description();
    Matcher named = PLACEHOLDER.matcher(text);
    if (named.matches()) {
      placeholder = named.group(1);
      text = named.group(2);
    }
    return new Flag(
        List.of(parameter.names()),
        parameter.variableArity() ? -1 : values,
        placeholder,
        text,
        parameter.required());
  }

  String synopsis() {
    return (String.join(", ", names) + " " + placeholder).strip();
  }

  private static String placeholderFor(Class<?> type) {
    if (type == Path.class) {
      return "PATH";
    }
    return type.isPrimitive() || Number.class.isAssignableFrom(type) ? "N" : "VALUE";
  }
}
