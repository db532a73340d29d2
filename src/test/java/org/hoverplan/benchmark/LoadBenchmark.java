package org.hoverplan.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryUsage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hoverplan.city.internal.CityKind;
import org.hoverplan.io.Maps;
import org.hoverplan.io.internal.map.CityWriter;
import org.hoverplan.sight.LineOfSight;

/**
 * Loads and indexes a map, and a generated city of ten times as many buildings, each in a fresh
 * JVM. The first has a 1 GB heap, and the second twelve times the least in which the first loads.
 */
public final class LoadBenchmark {
  private LoadBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length == 2) {
      long start = System.nanoTime();
      LineOfSight sight = LineOfSight.over(Maps.read(Path.of(args[1])));
      double seconds = (System.nanoTime() - start) / 1e9;
      System.gc();
      MemoryUsage heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage();
      System.out.println(
          sight.city().buildingCount() + " " + seconds + " " + (heap.getUsed() >> 20));
      return;
    }
    Path real = Path.of(args.length > 0 ? args[0] : "../shared/maps/tokyo-west.geojsonl.gz");
    Load small = load(real, 1024).orElseThrow();
    int leastMb = 64;
    while (load(real, leastMb).isEmpty()) {
      leastMb += 32;
    }
    Path generated = Path.of("target", "benchmark", "large.geojson");
    // This kind has 750 buildings a square kilometre.
    double sideM = 1000 * Math.sqrt(10.0 * small.buildings() / 750);
    CityWriter.writeGenerated(
        CityKind.SUBURBAN.generate(CityKind.DEFAULT_FRAME, sideM, 1), generated);
    Load large = load(generated, 12 * leastMb).orElseThrow();
    Files.delete(generated);
    System.out.printf(
        Locale.ROOT,
        "%d buildings: %.1f s, %d MB kept; loads in a heap of %d MB%n",
        small.buildings(),
        small.seconds(),
        small.keptMb(),
        leastMb);
    System.out.printf(
        Locale.ROOT,
        "%d buildings: %.1fx the time and %.1fx the memory kept, in 12x that heap%n",
        large.buildings(),
        large.seconds() / small.seconds(),
        (double) large.keptMb() / small.keptMb());
  }

  private record Load(int buildings, double seconds, int keptMb) {}

  /** Empty if the heap is too small. */
  private static Optional<Load> load(Path map, int heapMb)
      throws IOException, InterruptedException {
    return inHeap(heapMb, LoadBenchmark.class, List.of("--once", map.toString()))
        .map(out -> out.strip().split(" ", -1))
        .map(
            figures ->
                new Load(
                    Integer.parseInt(figures[0]),
                    Double.parseDouble(figures[1]),
                    Integer.parseInt(figures[2])));
  }

  /** What a program prints in a fresh JVM; empty if the heap is too small. */
  static Optional<String> inHeap(int heapMb, Class<?> program, List<String> arguments)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                java,
                "-Xmx" + heapMb + "m",
                "-cp",
                System.getProperty("java.class.path"),
                program.getName()));
    command.addAll(arguments);
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() == 0) {
      return Optional.of(out);
    }
    if (out.contains("memory limit") || out.contains("OutOfMemory")) {
      return Optional.empty();
    }
    throw new IOException(out);
  }
}
