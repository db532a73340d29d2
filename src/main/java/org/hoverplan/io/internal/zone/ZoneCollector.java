package org.hoverplan.io.internal.zone;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hoverplan.BadInputException;
import org.hoverplan.city.City;
import org.hoverplan.io.internal.feature.Feature;
import org.hoverplan.io.internal.feature.Layer;
import org.hoverplan.io.internal.feature.Role;
import org.hoverplan.io.internal.feature.UnreadFormats;
import org.hoverplan.io.internal.feature.VectorFile;
import org.hoverplan.io.internal.source.ReadFailures;
import org.hoverplan.io.internal.source.SourceFile;
import org.hoverplan.io.internal.table.PointFile;
import org.hoverplan.io.internal.table.PointRules;
import org.hoverplan.io.internal.table.Row;
import org.hoverplan.io.internal.text.TextFiles;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Gathers the zones of every layer of a file in any format, in the file's own coordinates. */
final class ZoneCollector {
  private static final Role ROLE = Role.everyLayer("no-fly zones", Role.Shape.ANY);

  private static final int MOST_NAMED = 5;

  /** The only files of an archive that are passed over in silence: sidecars, pictures and notes. */
  private static final Pattern HOLDS_NO_ZONES =
      Pattern.compile(
          "(?i).*(\\.(dbf|shx|prj|cpg|qix|sb[nx]|qm[dl]|csvt|xsl|png|jpe?g|gif|shp\\.xml)|(readme|licen[cs]e)[.\\w]*)");

  /** Several zones may share an id, so the table's points are numbered instead. */
  private static final PointRules NUMBERED =
      new PointRules() {
        @Override
        public List<String> ids(List<Row> rows, List<String> usual) {
          return Collections.nCopies(rows.size(), "");
        }
      };

  private final Path file;
  private final City city;
  private final List<String> warnings;
  private final Map<String, ZoneLayer> layers = new LinkedHashMap<>();
  private final Set<String> withStrayParts = new LinkedHashSet<>();
  private int features;
  private int withoutShape;

  ZoneCollector(Path file, City city, List<String> warnings) {
    this.file = file;
    this.city = city;
    this.warnings = warnings;
  }

  /** The layers with zones. One of only points or lines, beside others, is of labels or routes. */
  List<ZoneLayer> read() {
    VectorFile.withFiles(file, source -> false, this::read);
    List<ZoneLayer> found =
        layers.values().stream().filter(layer -> !layer.zones().isEmpty()).toList();
    if (found.isEmpty()) {
      throw new BadInputException(
          file + " has no polygons or circles. Draw each no-fly zone as one.");
    }
    if (withoutShape > 0) {
      warn(
          "%s: %d of %d features have no outline, so no drone is kept out of them."
              .formatted(file, withoutShape, features));
    }
    if (!withStrayParts.isEmpty()) {
      warnOf(withStrayParts, "with a part that is no polygon or circle, and is left open");
    }
    List<ZoneLayer> withAreas =
        found.stream()
            .filter(
                layer ->
                    layer.zones().stream()
                        .anyMatch(zone -> zone.isCircle() || zone.shape().getDimension() == 2))
            .toList();
    if (withAreas.isEmpty()) {
      return found;
    }
    found.stream()
        .filter(layer -> !withAreas.contains(layer))
        .forEach(
            layer ->
                warn(
                    layer.place() + " has no polygons or circles, so no drone is kept out of it."));
    return withAreas;
  }

  private boolean read(List<SourceFile> sources) {
    List<SourceFile> others = new ArrayList<>();
    for (SourceFile source : sources) {
      try {
        if (!readZones(source, sources.size() > 1 || Files.isDirectory(file))) {
          others.add(source);
        }
      } catch (IOException e) {
        throw ReadFailures.damaged(source.name(), e);
      }
    }
    if (others.size() < sources.size()) {
      others.stream()
          .map(other -> other.name().replaceFirst("(?i)(\\.(xlsx|ods|docx|gdb))/.*", "$1"))
          .distinct()
          .filter(HOLDS_NO_ZONES.asMatchPredicate().negate())
          .forEach(name -> warn(name + " is not read as no-fly zones, and is passed over."));
    } else if (sources.stream()
        .anyMatch(source -> namesRadius(source) || source.name().endsWith("/xl/workbook.xml"))) {
      readCircles(file, file.toString());
    } else if (sources.size() == 1
        && sources.get(0).extension().matches("csv|tsv")
        && !sources.get(0).head().isEmpty()) {
      throw new BadInputException(
          file
              + " gives no no-fly zones. A table of them needs a column of WKT polygons, or lon, lat and radius_m.");
    } else {
      throw UnreadFormats.refusal(file.toString(), sources, ROLE);
    }
    return true;
  }

  /** False if the source is in no format of zones, or is a table by itself. */
  private boolean readZones(SourceFile source, boolean isOneOfMany) throws IOException {
    boolean isJson = JsonZones.accepts(source.head());
    if (isJson || OpenAirZones.accepts(source.head())) {
      try (Reader text = source.text()) {
        if (isJson) {
          JsonZones.read(text, layer(source.name()), this);
        } else {
          OpenAirZones.read(text, layer(source.name()), this);
        }
        if (TextFiles.assumedCodePage(text)) {
          warn(VectorFile.codePageWarning(source.name()));
        }
      }
    } else if (VectorFile.formatOf(source).isPresent()) {
      Set<Layer> read = new HashSet<>();
      VectorFile.read(
          source,
          ROLE,
          feature -> {
            read.add(feature.layer());
            add(feature);
          },
          this::warn);
      read.forEach(each -> layer(each.place()).declareCrs(each.crs()));
    } else if (isOneOfMany && namesRadius(source)) {
      readCircles(source.path(), source.name());
    } else {
      return false;
    }
    return true;
  }

  private static boolean namesRadius(SourceFile source) {
    return source.extension().matches("csv|tsv|txt|")
        && source.head().toLowerCase(Locale.ROOT).contains("radius");
  }

  /** A table of points, as users are given, with a radius for each. */
  private void readCircles(Path table, String name) {
    PointFile circles = PointFile.read(table, null, city, NUMBERED);
    circles.readingWarnings().forEach(this::warn);
    for (PointFile.Point point : circles.points()) {
      ZoneFields fields = new ZoneFields();
      List<String> names = point.row().header().names();
      for (int column = 0; column < names.size(); column++) {
        fields.add(names.get(column), point.row().text(column));
      }
      Geometry centre = PublishedZone.points(List.of(new Coordinate(point.lon(), point.lat())));
      addFeature(layer(name), List.of(PublishedZone.of("", fields, centre)));
    }
  }

  /** The altitudes at which a shape is drawn are no limits, so only its fields set any. */
  private void add(Feature feature) {
    if (!feature.fault().isEmpty()) {
      throw refusal(
          feature.id().isEmpty() ? String.valueOf(features + 1) : feature.id(), feature.fault());
    }
    ZoneFields fields = ZoneFields.of(feature.attributes());
    boolean isKml = feature.layer().format().equals("kml");
    List<PublishedZone> volumes = new ArrayList<>();
    for (Geometry part :
        feature.shape().isEmpty() && !isKml ? List.of(feature.shape()) : feature.parts()) {
      Geometry shape =
          part.getDimension() == 1 ? PublishedZone.line(List.of(part.getCoordinates())) : part;
      PublishedZone volume = PublishedZone.of(feature.id(), fields, shape);
      if (!isKml || part.getDimension() > 0 || volume.isCircle()) { // KML's bare point is a label.
        volumes.add(volume);
      }
    }
    addFeature(layer(feature.layer().place()), volumes);
  }

  /**
   * The volumes of one feature. Those with no id take the feature's number. One with no area that
   * lies within the others is a label or a wall, and one that lies elsewhere is warned of.
   */
  void addFeature(ZoneLayer layer, List<PublishedZone> volumes) {
    features++;
    withoutShape += volumes.isEmpty() ? 1 : 0;
    Envelope areas = new Envelope();
    volumes.stream()
        .filter(PublishedZone::hasArea)
        .forEach(volume -> areas.expandToInclude(volume.shape().getEnvelopeInternal()));
    for (PublishedZone volume : volumes) {
      String id = volume.id().isEmpty() ? String.valueOf(features) : volume.id();
      if (areas.isNull() || volume.hasArea() || volume.isDamaged()) {
        layer.add(id, volume);
      } else if (!areas.covers(volume.shape().getEnvelopeInternal())) {
        withStrayParts.add(id);
      }
    }
  }

  private ZoneLayer layer(String place) {
    return layers.computeIfAbsent(place, ZoneLayer::new);
  }

  Path file() {
    return file;
  }

  /** Unlike a building, a zone that cannot be read is never dropped. */
  BadInputException refusal(String id, String cause) {
    return new BadInputException(
        "%s: zone %s is a feature %s. Draw each no-fly zone as a polygon, or as a point with a radius."
            .formatted(file, id, cause));
  }

  /** The note is in words that follow "2 zones". */
  void warnOf(Set<String> ids, String note) {
    warn(
        "%s: %d zone%s %s (%s%s)."
            .formatted(
                file,
                ids.size(),
                ids.size() == 1 ? "" : "s",
                note,
                ids.stream().limit(MOST_NAMED).collect(Collectors.joining(", ")),
                ids.size() > MOST_NAMED ? ", ..." : ""));
  }

  void warn(String message) {
    warnings.add(message);
  }
}
