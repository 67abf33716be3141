import java.io.IOException;
import java.nio.file.*;
import java.util.*;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.corpus.*;
import org.phraselab.api.feature.*;
import org.phraselab.api.training.TrainingData;

/** P(jump | the word left) and P(jump | the word reached), after Al-Onaizan and Papineni 2006. */
@Extension
@ExtensionType(name = "word-jumps", summary = "How far the decoder jumps from and to each word.")
public final class WordJumps implements TrainedFeature {
  private static final int FAR = 6;

  @Override
  public List<String> scoreNames() {
    return List.of("outbound", "inbound");
  }

  @Override
  public Set<TrainingData.Part> learnsFrom() {
    return Set.of(TrainingData.Part.ALIGNED_CORPUS);
  }

  @Override
  public void train(TrainingData data, Path folder) throws IOException {
    AlignedCorpus pairs = data.alignedCorpus();
    List<String> jumps = new ArrayList<>();
    for (int n = 0; n < pairs.size(); n++) {
      List<String> words = pairs.source().sentence(n).words();
      Links links = pairs.links(n).transposed();
      for (int link = 0, end = 0; link < links.size(); end = links.target(link++) + 1) {
        int start = links.target(link);
        if (start != end - 1) {
          jumps.add(bin(start - end) + " 0" + (end == 0 ? "" : words.get(end - 1)));
          jumps.add(bin(start - end) + " 1" + words.get(start));
        }
      }
    }
    Files.write(folder.resolve("jumps"), jumps);
  }

  @Override
  public JumpFeature load(Path folder) throws IOException {
    Map<String, int[]> counts = new HashMap<>();
    for (String line : Files.readAllLines(folder.resolve("jumps"))) {
      String[] fields = line.split(" ");
      counts
          .computeIfAbsent(fields[1], word -> new int[2 * FAR + 1])[Integer.parseInt(fields[0])]++;
    }
    return (jump, out) -> {
      int end = jump.previousEnd();
      String[] words = {
        end == 0 ? "" : jump.input().token(end - 1), jump.input().token(jump.start())
      };
      for (int side = 0; side < 2; side++) {
        int[] seen = counts.getOrDefault(side + words[side], new int[2 * FAR + 1]);
        double count = seen[bin(jump.start() - end)] + 0.5;
        out.add(side, StrictMath.log(count / (Arrays.stream(seen).sum() + 0.5 * seen.length)));
      }
    };
  }

  private static int bin(int jump) {
    return FAR + Math.max(-FAR, Math.min(FAR, jump));
  }
}
