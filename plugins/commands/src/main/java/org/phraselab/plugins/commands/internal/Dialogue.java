package org.phraselab.plugins.commands.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.InterruptedIOException;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.phraselab.api.InputException;

/**
 * Lines to one process, and a line back for each. Writing and reading have a thread each, and the
 * caller only waits for a queue, so a full pipe blocks nobody who matters.
 */
final class Dialogue implements AutoCloseable {
  private static final int LONGEST_LINE = 1 << 16;
  private static final long POLL_MILLIS = 100;

  /** How long a process gets to end by itself, and its last answers to arrive once it has. */
  private static final Duration GRACE = Duration.ofSeconds(2);

  private final RunningProgram program;
  private final Writer input;
  private final ExecutorService writer = Executors.newSingleThreadExecutor(Dialogue::daemon);
  private final Thread reader = daemon(this::readAll);

  /** An empty entry is the end of the output. */
  private final BlockingQueue<Optional<String>> answers = new ArrayBlockingQueue<>(4096);

  Dialogue(RunningProgram program) {
    this.program = program;
    this.input =
        new BufferedWriter(new OutputStreamWriter(program.process().getOutputStream(), UTF_8));
    reader.start();
  }

  /** Sends all lines and the end of the input. The process must answer them and succeed. */
  List<String> askAndEnd(List<String> lines) throws IOException {
    writer.execute(() -> write(lines, true));
    List<String> answered = await(lines.size(), Optional.empty());
    if (next(Optional.empty()).isPresent()) {
      throw tooMany();
    }
    program.awaitSuccess();
    return answered;
  }

  /**
   * Sends lines to a process that answers as it reads.
   *
   * @param patience how long it may neither answer nor compute
   */
  List<String> ask(List<String> lines, Duration patience) throws IOException {
    refuseSurplus();
    writer.execute(() -> write(lines, false));
    List<String> answered = await(lines.size(), Optional.of(patience));
    refuseSurplus();
    return answered;
  }

  /** An error that names the command and shows the last lines of its standard error. */
  InputException failure(String problem) throws IOException {
    return program.failure(problem);
  }

  private void refuseSurplus() throws IOException {
    if (answers.stream().anyMatch(Optional::isPresent)) {
      throw tooMany();
    }
  }

  private InputException tooMany() throws IOException {
    return failure(
        "wrote more lines than it was given. Write one line of numbers for each line, and anything"
            + " else to standard error.");
  }

  private List<String> await(int count, Optional<Duration> patience) throws IOException {
    List<String> answered = new ArrayList<>(count);
    while (answered.size() < count) {
      Optional<String> answer = next(patience);
      if (answer.isEmpty()) {
        String end =
            hasEnded() ? "ended with exit code " + program.process().exitValue() : "hung up";
        throw failure("%s after answering %s of %s lines.".formatted(end, answered.size(), count));
      }
      answered.add(answer.get());
    }
    return answered;
  }

  private Optional<String> next(Optional<Duration> patience) throws IOException {
    try {
      Duration computed = Duration.ZERO;
      long idleMillis = 0;
      long deadMillis = 0;
      // A child that the process left behind may hold the pipe open for ever.
      while (deadMillis < GRACE.toMillis()) {
        Optional<String> answer = answers.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (answer != null) {
          return answer;
        }
        deadMillis += program.process().isAlive() ? 0 : POLL_MILLIS;
        if (patience.isPresent()) {
          Duration before = computed;
          computed = cpuTime();
          boolean busy = computed.minus(before).abs().toMillis() > POLL_MILLIS / 10;
          idleMillis = busy ? 0 : idleMillis + POLL_MILLIS;
          if (idleMillis > patience.get().toMillis()) {
            throw failure(
                "neither answers nor computes. With stream = true it must flush its output after"
                    + " each line, as python3 -u does. If it is only slow, raise 'patience'.");
          }
        }
      }
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while waiting for a command");
    }
  }

  private Duration cpuTime() {
    Process process = program.process();
    return Stream.concat(Stream.of(process.toHandle()), process.descendants())
        .flatMap(each -> each.info().totalCpuDuration().stream())
        .reduce(Duration.ZERO, Duration::plus);
  }

  private boolean hasEnded() {
    try {
      return program.process().waitFor(GRACE.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private void write(List<String> lines, boolean last) {
    try {
      for (String line : lines) {
        input.append(line).append('\n');
      }
      if (last) {
        input.close();
      } else {
        input.flush();
      }
    } catch (IOException e) {
      // The process has stopped reading. The caller learns it from the missing answers.
    }
  }

  private void readAll() {
    try {
      try (Reader output = new InputStreamReader(program.process().getInputStream(), UTF_8)) {
        readLines(output);
      } catch (IOException e) {
        // A broken pipe is the end of the output.
      }
      answers.put(Optional.empty());
    } catch (InterruptedException e) {
      // The dialogue was closed.
    }
  }

  private void readLines(Reader output) throws IOException, InterruptedException {
    StringBuilder line = new StringBuilder();
    char[] block = new char[8192];
    for (int count = output.read(block); count >= 0; count = output.read(block)) {
      for (int i = 0; i < count; i++) {
        if (block[i] == '\n' || line.length() == LONGEST_LINE) {
          answers.put(Optional.of(line.toString()));
          line.setLength(0);
        } else {
          line.append(block[i]);
        }
      }
    }
    if (!line.isEmpty()) {
      answers.put(Optional.of(line.toString()));
    }
  }

  /** Closes the process's input, and gives it a moment to end by itself. */
  void end() {
    writer.execute(() -> write(List.of(), true));
    hasEnded();
  }

  @Override
  public void close() {
    program.close();
    writer.shutdownNow();
    reader.interrupt();
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "phraselab-command");
    thread.setDaemon(true);
    return thread;
  }
}
