package org.phraselab.jmh;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.phraselab.api.Component;
import org.phraselab.api.Progress;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.runtime.internal.app.AppModule;
import org.phraselab.runtime.internal.engine.extensions.Extensions;
import org.phraselab.runtime.internal.engine.graph.Engine;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.smt.text.TokenizedText;

/** What the benchmarks share: the JMH settings, a corpus, the plugins and a scratch folder. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(
    value = 1,
    jvmArgsAppend = {
      "-XX:+UseParallelGC",
      "-XX:InlineSmallCode=1000",
      "-XX:FreqInlineSize=150",
      "-Dphraselab.home=framework-runtime/target/phraselab"
    })
public abstract class HotLoop {
  /** A folder with train and test files, each ending in .de and .en. */
  @Param("experiments/demo")
  public String corpus;

  Path folder;
  Injector layers;
  Engine engine;
  ParallelCorpus training;

  @Setup
  public void open() throws IOException {
    folder = Files.createTempDirectory("phraselab-jmh");
    layers =
        Guice.createInjector(
            new AppModule(folder, Extensions.installed(), Workers.of(1), Progress.silent()));
    engine = layers.getInstance(Engine.class);
    training = text().read(file("train.de"), file("train.en"), folder);
    prepare();
  }

  @TearDown
  public void close() throws IOException {
    engine.close();
    delete(folder);
  }

  /** Makes what the timed method needs. */
  abstract void prepare() throws IOException;

  /** An extension, from the inside of its config block. */
  final <T extends Component> T create(Class<T> point, String block) {
    return engine
        .extensions(ConfigFactory.empty())
        .configure(point, ConfigFactory.parseString(block).root(), "benchmark")
        .create(engine.services());
  }

  final TokenizedText text() {
    return new TokenizedText(TextReader.standard(), engine.services().workers());
  }

  final Path file(String name) {
    return Path.of(corpus, name).toAbsolutePath();
  }

  final List<String> lines(String name) throws IOException {
    return TextReader.standard().readAll(file(name));
  }

  static void delete(Path path) throws IOException {
    MoreFiles.deleteRecursively(path, RecursiveDeleteOption.ALLOW_INSECURE);
  }
}
