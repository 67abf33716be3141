import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import org.phraselab.api.Progress;
import org.phraselab.api.Workers;
import org.phraselab.plugins.neural.internal.math.Kernels;
import org.phraselab.plugins.neural.internal.math.View;
import org.phraselab.plugins.neural.internal.network.Shape;
import org.phraselab.plugins.neural.internal.network.Transformer;
import org.phraselab.plugins.neural.internal.network.Transformer.Example;
import org.phraselab.plugins.neural.internal.training.Regime;
import org.phraselab.plugins.neural.internal.training.Trainer;

/** Times the kernels beside the processor's peak, and training. Run it through speed.sh. */
public final class Speed {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final OperatingSystemMXBean SYSTEM =
      ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
  private static final Shape SHAPE = new Shape(128, 512, 3, 3, 3200, 3200);
  private static final int BATCH = 2048;
  private static final int LENGTH = 15;
  private static final int WARM_UP = 20;
  private static final int TIMED = 40;
  private static volatile float sink;

  private Speed() {}

  /** The arguments are the numbers of threads to train with. */
  public static void main(String[] arguments) throws IOException {
    kernels(Kernels.fastest());
    for (String threads : arguments) {
      training(Integer.parseInt(threads));
    }
  }

  private static void kernels(Kernels kernels) {
    double peak = perSecond(Speed::peak) * 10_000 * 10 * 2 * FloatVector.SPECIES_PREFERRED.length();
    print("peak of one core: %.0f GFLOPS", peak / 1e9);
    int[][] products = {{512, 128, 128}, {512, 128, 512}, {512, 512, 128}, {128, 128, 3200}};
    for (int[] sides : products) {
      int rows = sides[0];
      int inner = sides[1];
      int columns = sides[2];
      View a = View.of(numbers(rows * inner), inner);
      View b = View.of(numbers(inner * columns), columns);
      View c = View.of(new float[rows * columns], columns);
      double flops =
          perSecond(() -> kernels.multiply(a, b, c, rows, inner, columns, false))
              * (2.0 * rows * inner * columns);
      print(
          "product %d x %d x %d: %.0f GFLOPS, %.0f%% of the peak",
          rows, inner, columns, flops / 1e9, 100 * flops / peak);
    }
    float[] row = numbers(3200);
    double softmaxes =
        perSecond(
            () -> {
              float sum = kernels.exp(row, 0, row.length, kernels.max(row, 0, row.length));
              kernels.scale(1 / sum, row, 0, 0, row, 0, row.length);
            });
    print("softmax: %.0f million elements a second", softmaxes * row.length / 1e6);
  }

  /** Ten independent chains of multiply-adds, all in registers. */
  private static void peak() {
    FloatVector x = FloatVector.broadcast(FloatVector.SPECIES_PREFERRED, sink);
    FloatVector a = x.add(1), b = x.add(2), c = x.add(3), d = x.add(4), e = x.add(5);
    FloatVector f = x.add(6), g = x.add(7), h = x.add(8), i = x.add(9), j = x.add(10);
    for (int step = 0; step < 10_000; step++) {
      a = x.fma(x, a);
      b = x.fma(x, b);
      c = x.fma(x, c);
      d = x.fma(x, d);
      e = x.fma(x, e);
      f = x.fma(x, f);
      g = x.fma(x, g);
      h = x.fma(x, h);
      i = x.fma(x, i);
      j = x.fma(x, j);
    }
    FloatVector sum = a.add(b).add(c).add(d).add(e).add(f).add(g).add(h).add(i).add(j);
    sink = 0 * sum.reduceLanes(VectorOperators.ADD);
  }

  /** Calls in a second of this thread's CPU time: the best of eight stretches of 0.2 seconds. */
  private static double perSecond(Runnable work) {
    double best = 0;
    for (int stretch = 0; stretch < 8; stretch++) {
      long start = THREADS.getCurrentThreadCpuTime();
      long spent = 0;
      int calls = 0;
      for (; spent < 200_000_000; calls += 10) {
        for (int i = 0; i < 10; i++) {
          work.run();
        }
        spent = THREADS.getCurrentThreadCpuTime() - start;
      }
      best = Math.max(best, calls * 1e9 / spent);
    }
    return best;
  }

  /** Whole updates, with the optimizer, on random sentences. */
  private static void training(int threads) throws IOException {
    Random random = new Random(1);
    List<Example> examples =
        Stream.generate(() -> new Example(sentence(random), sentence(random))).limit(5000).toList();
    int updates = WARM_UP + TIMED;
    long[] wall = new long[updates + 1];
    long[] cpu = new long[updates + 1];
    int[] done = {0};
    Progress clock =
        (what, total) ->
            units -> {
              wall[++done[0]] = System.nanoTime();
              cpu[done[0]] = SYSTEM.getProcessCpuTime();
            };
    Regime regime = new Regime(updates, 100, BATCH, 0.006, 0.2, 0.1, updates, 1, 1);
    Path folder = Files.createTempDirectory("neural-speed");
    new Trainer("speed", new Transformer(SHAPE), regime, Workers.of(threads))
        .train(examples, List.of(), folder, clock);
    Files.delete(folder.resolve("checkpoint"));
    Files.delete(folder);
    print(
        "training with %d threads: %.0f target words a second, %.0f a CPU second",
        threads,
        1e9 * TIMED * BATCH / (wall[updates] - wall[WARM_UP]),
        1e9 * TIMED * BATCH / (cpu[updates] - cpu[WARM_UP]));
  }

  private static int[] sentence(Random random) {
    int[] tokens = new int[LENGTH];
    Arrays.setAll(tokens, i -> 2 + random.nextInt(SHAPE.outputs() - 2));
    return tokens;
  }

  private static float[] numbers(int count) {
    Random random = new Random(count);
    float[] numbers = new float[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = random.nextFloat();
    }
    return numbers;
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
