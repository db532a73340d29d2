package org.hoverplan.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.hoverplan.cli.Main;

/**
 * Generates a country of houses as OSM PBF and as GeoPackage, through osmium and GDAL, and finds
 * the least heap in which one square kilometre of it loads. The argument is the houses along a
 * side.
 */
public final class CountryBenchmark {
  private static final double SPACING_DEGREES = 0.001;
  private static final double SIDE_DEGREES = 0.0002;
  private static final String AREA = "10.2,45.2,10.213,45.209";

  private CountryBenchmark() {}

  private interface Source {
    void write(Writer out) throws IOException;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    int side = args.length > 0 ? Integer.parseInt(args[0]) : 1000;
    Path folder = Files.createDirectories(Path.of("target", "benchmark"));
    Path pbf = folder.resolve("country.osm.pbf");
    Path gpkg = folder.resolve("country.gpkg");
    Files.deleteIfExists(gpkg);
    pipe(
        out -> writeOpl(out, side),
        "osmium",
        "cat",
        "-F",
        "opl",
        "--overwrite",
        "-o",
        pbf.toString());
    Path table = folder.resolve("country.csv");
    try (Writer out = Files.newBufferedWriter(table)) {
      writeTable(out, side);
    }
    pipe(
        out -> {},
        "ogr2ogr",
        "-a_srs",
        "EPSG:4326",
        "-select",
        "height",
        gpkg.toString(),
        table.toString());
    Files.delete(table);
    for (Path map : List.of(pbf, gpkg)) {
      int heapMb = 32;
      while (!loads(map, heapMb, "--area", AREA)) {
        heapMb += 32;
      }
      System.out.printf(
          Locale.ROOT,
          "%s, %d buildings, %d MB: the area loads in a heap of %d MB; the whole %s in four times that%n",
          map.getFileName(),
          side * side,
          Files.size(map) >> 20,
          heapMb,
          loads(map, 4 * heapMb) ? "loads" : "does not load");
      Files.delete(map);
    }
  }

  /** The longitude and latitude of a house's corner, counted anticlockwise. */
  private static String corner(long house, int corner, int side, String between) {
    double lon =
        10 + house % side * SPACING_DEGREES + (corner == 1 || corner == 2 ? SIDE_DEGREES : 0);
    long row = house / side;
    double lat = 45 + row * SPACING_DEGREES + (corner == 2 || corner == 3 ? SIDE_DEGREES : 0);
    return (float) lon + between + (float) lat;
  }

  private static void writeOpl(Writer out, int side) throws IOException {
    for (long node = 0; node < 4L * side * side; node++) {
      out.write("n" + (node + 1) + " x" + corner(node / 4, (int) (node % 4), side, " y") + "\n");
    }
    for (long house = 0; house < (long) side * side; house++) {
      long first = 4 * house + 1;
      out.write(
          "w"
              + (house + 1)
              + " Tbuilding=yes,height=9 Nn"
              + first
              + ",n"
              + (first + 1)
              + ",n"
              + (first + 2)
              + ",n"
              + (first + 3)
              + ",n"
              + first
              + "\n");
    }
  }

  private static void writeTable(Writer out, int side) throws IOException {
    out.write("height,WKT\n");
    for (long house = 0; house < (long) side * side; house++) {
      StringJoiner row = new StringJoiner(",", "9,\"POLYGON((", "))\"\n");
      for (int corner = 0; corner <= 4; corner++) {
        row.add(corner(house, corner % 4, side, " "));
      }
      out.write(row.toString());
    }
  }

  private static void pipe(Source source, String... command)
      throws IOException, InterruptedException {
    Process tool =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try (Writer out = tool.outputWriter(UTF_8)) {
      source.write(out);
    }
    if (tool.waitFor() != 0) {
      throw new IOException(command[0] + " failed");
    }
  }

  private static boolean loads(Path map, int heapMb, String... flags)
      throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(List.of("info", map.toString()));
    arguments.addAll(List.of(flags));
    return LoadBenchmark.inHeap(heapMb, Main.class, arguments).isPresent();
  }
}
