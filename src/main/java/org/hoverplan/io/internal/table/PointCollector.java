package org.hoverplan.io.internal.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.hoverplan.BadInputException;
import org.hoverplan.city.City;
import org.hoverplan.io.internal.TemporaryFiles;
import org.hoverplan.io.internal.feature.VectorFile;
import org.hoverplan.io.internal.text.JsonText;
import org.hoverplan.io.internal.text.Placemark;
import org.hoverplan.io.internal.text.TextFiles;
import org.jspecify.annotations.Nullable;

/** Tells a file of points by its content, has it read, and gathers the rows and the warnings. */
final class PointCollector {
  private static final int MOST = 1_000_000;
  private static final Pattern JSON = Pattern.compile("[\\s\\x1e]*\\{");
  private static final Pattern GPX = Pattern.compile("<(\\w+:)?gpx[\\s>]");

  private static final Set<String> TEXT_FORMATS = Set.of("csv", "kml", "geojson");

  private final Path file;
  private final @Nullable String crs;
  private final @Nullable City city;
  private final PointRules rules;
  private final List<LocatedRow> rows = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<List<String>, Header> headers = new HashMap<>();
  private boolean assumedCodePage;

  PointCollector(Path file, @Nullable String crs, @Nullable City city, PointRules rules) {
    this.rules = rules;
    this.file = file;
    this.crs = crs;
    this.city = city;
  }

  void read() {
    if (isLayered()) {
      new FeaturePoints(this, rules, crs, null).read(file, file.toString());
    } else {
      TableSource.read(
          file,
          header -> TablePoints.isHeader(header) && rules.suits(header),
          warnings::add,
          this::read);
    }
    if (rows.isEmpty()) {
      rules.ifNoneKept();
      throw new BadInputException(
          (file + " holds no points. Add at least one. " + String.join(" ", warnings)).strip());
    }
  }

  /**
   * Whether it is in a vector format that is not told, as the others are, by the start of its text.
   */
  private boolean isLayered() {
    return (Files.isRegularFile(file) || Files.isDirectory(file))
        && VectorFile.formatOf(file).filter(format -> !TEXT_FORMATS.contains(format)).isPresent();
  }

  /** A pipe can be read only once, so its text is saved first. */
  private void readJson(Reader text, String name, FeaturePoints features) throws IOException {
    if (Files.isRegularFile(file)) {
      features.read(file, file.toString());
      return;
    }
    Path copy = TemporaryFiles.scratch();
    try {
      try (Writer out = Files.newBufferedWriter(copy)) {
        text.transferTo(out);
      }
      features.read(copy, name);
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  private void read(Reader decoded, String name) throws IOException {
    BufferedReader text = new BufferedReader(decoded);
    String head = Table.peek(text);
    PointRules.Layout layout = rules.layoutOf(head);
    String system = layout.isWgs84() ? null : crs;
    if (layout.missingHeader() != null) {
      TablePoints.readColumns(Table.under(layout.missingHeader(), text, name), system, this::add);
    } else if (JSON.matcher(head).lookingAt() || JsonText.beginsAnObject(head)) {
      readJson(text, name, new FeaturePoints(this, rules, crs, layout));
    } else if (Placemark.isKml(head)) {
      new XmlPoints(name, this, rules.readsTracks()).readKml(text);
    } else if (head.stripLeading().startsWith("<") && GPX.matcher(head).find()) {
      new XmlPoints(name, this, rules.readsTracks()).readGpx(text);
    } else {
      TablePoints.read(text, name, system, city, this::add);
    }
    assumedCodePage |= TextFiles.assumedCodePage(decoded);
  }

  void add(LocatedRow row) {
    if (rows.size() == MOST && !rules.readsTracks()) {
      throw new BadInputException(file + " has over a million points. Take a sample.");
    }
    rules.adapt(row).ifPresent(rows::add);
  }

  /** A row of these cells by column name. Rows with the same names share a header. */
  Row row(Map<String, String> cells, String source, long position) {
    Header header = headers.computeIfAbsent(List.copyOf(cells.keySet()), Header::new);
    return new Row(header, List.copyOf(cells.values()), source, position);
  }

  void warn(String message) {
    warnings.add(message);
  }

  List<LocatedRow> rows() {
    return rows;
  }

  List<String> warnings() {
    return warnings;
  }

  boolean assumedCodePage() {
    return assumedCodePage;
  }
}
