package __PACKAGE__;

import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.table.Extractor;
import org.phraselab.api.table.SentencePair;
import org.phraselab.api.table.SpanSink;

@Extension
@ExtensionType(name = "__NAME__", summary = "Consistent pairs whose sides are about as long.")
public final class __CLASS__ implements Extractor {

  @Override
  public int maxLength() {
    return 4;
  }

  @Override
  public void extract(SentencePair pair, SpanSink out) {
    pair.consistentSpans(
        maxLength(),
        (sourceStart, sourceEnd, targetStart, targetEnd, count) -> {
          if (Math.abs((sourceEnd - sourceStart) - (targetEnd - targetStart)) <= 1) {
            out.add(sourceStart, sourceEnd, targetStart, targetEnd, count);
          }
        });
  }
}
