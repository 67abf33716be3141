package org.phraselab.plugins.text.internal.pairs;

import java.io.IOException;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.InputException;
import org.phraselab.api.Setting;
import org.phraselab.api.text.CorpusReader;
import org.phraselab.api.text.Lines;
import org.slf4j.LoggerFactory;

/** Reads a translation memory in TMX, as a stream. No DTD or external entity is ever opened. */
@Extension
@ExtensionType(name = "tmx", summary = "Reads a TMX translation memory.")
public final class TmxReader implements CorpusReader {
  /** The settings. */
  public record Settings(
      @Setting(doc = "The source's language code. By default the header's, else the first found.")
          Optional<String> sourceLanguage,
      @Setting(doc = "The target's language code. Needed if there are more than two languages.")
          Optional<String> targetLanguage) {}

  private final Settings settings;

  /** Reads as the settings say. */
  public TmxReader(Settings settings) {
    this.settings = settings;
  }

  @Override
  public void read(Lines text, Sink pairs) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Newer JDKs count every &amp; against these limits. Without a DTD nothing else can expand.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    try {
      LegalXml document = new LegalXml(text.remainder());
      LanguageChoice choice =
          new LanguageChoice(settings.sourceLanguage(), settings.targetLanguage());
      new TmxUnits(
              factory.createXMLStreamReader(document), new TmxPairs(text.name(), choice, pairs))
          .read();
      document
          .notice()
          .ifPresent(
              notice ->
                  LoggerFactory.getLogger(TmxReader.class).warn("{}: {}", text.name(), notice));
    } catch (XMLStreamException e) {
      String message = String.valueOf(e.getMessage());
      throw new InputException(
          text.name()
              + (e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNumber())
              + ": not valid TMX. "
              + message.replaceFirst("(?s)^ParseError.*?Message: ", ""),
          e);
    }
  }
}
