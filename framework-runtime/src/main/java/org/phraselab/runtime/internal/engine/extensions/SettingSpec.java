package org.phraselab.runtime.internal.engine.extensions;

import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigValue;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.phraselab.api.InputException;
import org.phraselab.api.Setting;

/** One component of a settings record, as a config and the reference see it. */
public record SettingSpec(String key, SettingType type, Setting declaration) {

  /** The settings that a record declares. */
  public static List<SettingSpec> of(Class<?> settingsRecord) {
    return Arrays.stream(settingsRecord.getRecordComponents()).map(SettingSpec::of).toList();
  }

  private static SettingSpec of(RecordComponent component) {
    String subject = component.getDeclaringRecord().getName() + "." + component.getName();
    Setting declaration = component.getAnnotation(Setting.class);
    if (declaration == null) {
      throw new InputException(subject + " is not declared. Add @Setting(doc = \"...\") to it.");
    }
    SettingType type = SettingType.of(component.getGenericType(), subject);
    return new SettingSpec(Names.hyphenated(component.getName()), type, declaration);
  }

  /** Whether a config must give the setting. */
  public boolean isRequired() {
    return declaration.byDefault().isEmpty()
        && !(type instanceof SettingType.Maybe)
        && !(type instanceof SettingType.Group);
  }

  /** The numbers allowed, in words; empty if all are. */
  public String range() {
    double min = declaration.min();
    double max = declaration.max();
    if (Double.isInfinite(min)) {
      return Double.isInfinite(max) ? "" : "at most " + decimal(max);
    }
    return Double.isInfinite(max)
        ? "at least " + decimal(min)
        : "from " + decimal(min) + " to " + decimal(max);
  }

  Optional<ConfigValue> defaultValue() {
    if (declaration.byDefault().isEmpty()) {
      return Optional.empty();
    }
    try {
      return Optional.ofNullable(
          ConfigFactory.parseString("value = " + declaration.byDefault()).root().get("value"));
    } catch (ConfigException e) {
      throw new InputException(
          "The default of the setting '%s' is not HOCON: %s. Put text in double quotes."
              .formatted(key, declaration.byDefault()),
          e);
    }
  }

  /** The shortest decimal that reads back as the number, the same on every JDK. */
  static String decimal(double number) {
    BigDecimal exact = new BigDecimal(number);
    for (int digits = 1; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits));
      if (rounded.doubleValue() == number) {
        rounded = rounded.stripTrailingZeros();
        return Math.abs(rounded.scale()) > 12 ? rounded.toString() : rounded.toPlainString();
      }
    }
  }
}
