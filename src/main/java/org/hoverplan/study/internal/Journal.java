package org.hoverplan.study.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.hoverplan.BadInputException;

/**
 * The finished runs of a study, a line each, appended as they end. Each line carries a checksum, so
 * one that a kill cut short is passed over and its run done again. Only an offset for each run is
 * held in memory. The file is locked while it is open.
 */
final class Journal implements AutoCloseable {
  private static final long ABSENT = -1;
  private static final int FIELDS = 7;

  private final RandomAccessFile file;
  private final long[] offsets;

  Journal(Path path, int runs) throws IOException {
    file = new RandomAccessFile(path.toFile(), "rw");
    offsets = new long[runs];
    Arrays.fill(offsets, ABSENT);
    if (!lock()) {
      file.close();
      throw new BadInputException(
          "Another compare is running in "
              + path.getParent()
              + ". Wait for it, or choose another --out.");
    }
  }

  /** Finds the runs that are already done. Those kept with another set of metrics are not. */
  void recover() throws IOException {
    long offset = 0;
    for (Optional<String> line = lineAt(0); line.isPresent(); line = lineAt(offset)) {
      long start = offset;
      parse(line.orElseThrow())
          .filter(outcome -> outcome.run() < offsets.length)
          .filter(outcome -> outcome.failed() || outcome.metrics().size() == Metric.values().length)
          .ifPresent(outcome -> offsets[outcome.run()] = start);
      offset = file.getFilePointer();
    }
    file.setLength(offset);
  }

  void clear() throws IOException {
    file.setLength(0);
  }

  /** The runs in this range that are not done. */
  synchronized int[] missing(int from, int to) {
    return IntStream.range(from, to).filter(run -> offsets[run] == ABSENT).toArray();
  }

  synchronized void add(Outcome outcome) {
    String body =
        String.join(
            "\t",
            Integer.toString(outcome.run()),
            URLEncoder.encode(outcome.failure(), UTF_8),
            Double.toString(outcome.seconds()),
            text(outcome.metrics()),
            text(outcome.convergence()),
            text(outcome.ratesBps()));
    try {
      long offset = file.length();
      file.seek(offset);
      file.write((body + "\t" + checksum(body) + "\n").getBytes(UTF_8));
      offsets[outcome.run()] = offset;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot record a run: " + e.getMessage(), e);
    }
  }

  /** A run that is done. */
  synchronized Outcome get(int run) {
    try {
      return lineAt(offsets[run]).flatMap(Journal::parse).orElseThrow();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read a run back: " + e.getMessage(), e);
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private boolean lock() throws IOException {
    try {
      return file.getChannel().tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  /** The whole line that starts there, leaving the file's pointer after it. */
  private Optional<String> lineAt(long offset) throws IOException {
    StringBuilder line = new StringBuilder();
    byte[] buffer = new byte[2048];
    file.seek(offset);
    for (int count = file.read(buffer); count > 0; count = file.read(buffer)) {
      for (int i = 0; i < count; i++) {
        if (buffer[i] == '\n') {
          file.seek(offset + line.length() + 1);
          return Optional.of(line.toString());
        }
        line.append((char) buffer[i]);
      }
    }
    return Optional.empty();
  }

  private static Optional<Outcome> parse(String line) {
    String[] fields = line.split("\t", -1);
    if (fields.length != FIELDS
        || !fields[FIELDS - 1].equals(checksum(line.substring(0, line.lastIndexOf('\t'))))) {
      return Optional.empty();
    }
    return Optional.of(
        new Outcome(
            Integer.parseInt(fields[0]),
            URLDecoder.decode(fields[1], UTF_8),
            Double.parseDouble(fields[2]),
            numbers(fields[3]),
            numbers(fields[4]),
            numbers(fields[5])));
  }

  private static String text(List<Double> numbers) {
    return numbers.stream().map(String::valueOf).collect(Collectors.joining(" "));
  }

  private static List<Double> numbers(String text) {
    return text.isEmpty()
        ? List.of()
        : Arrays.stream(text.split(" ", -1)).map(Double::valueOf).toList();
  }

  private static String checksum(String text) {
    CRC32 crc = new CRC32();
    crc.update(text.getBytes(UTF_8));
    return Long.toHexString(crc.getValue());
  }
}
