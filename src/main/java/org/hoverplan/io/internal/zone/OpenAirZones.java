package org.hoverplan.io.internal.zone;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoverplan.BadInputException;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.internal.number.Lengths;
import org.hoverplan.internal.number.NumberColumn;
import org.hoverplan.internal.number.TypedAngles;
import org.hoverplan.internal.number.TypedNumbers;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The airspaces of an OpenAir file, after Naviter's "OpenAir file format specification" 2.1. */
final class OpenAirZones {
  private static final Pattern SIGN = Pattern.compile("(?im:^\\h*AC\\h+\\w+\\h*(\\*|$))");
  private static final Pattern RECORD =
      Pattern.compile("(?i)(V\\h*[A-Z]\\h*=|[A-Z]{2}(?![A-Z]))\\h*(.*)");
  private static final Pattern POINT =
      Pattern.compile("(?i)(\\d[\\d:. ]*+[NS])[\\h,]*+(\\d[\\d:. ]*+[EW])[\\h,]*+");

  /** An airspace has each of these once, so another begins the next. */
  private static final Set<String> SOLE_RECORDS = Set.of("AC", "AN", "AL", "AH");

  private final ZoneLayer layer;
  private final ZoneCollector zones;
  private Airspace airspace = new Airspace();

  /** Terrain is drawn with the same records, after TO or TC. */
  private boolean isTerrain;

  /** What has been read of one airspace. */
  private static final class Airspace {
    final Map<String, String> attributes = new HashMap<>();
    final List<Coordinate> outline = new ArrayList<>();
    final List<Coordinate> airway = new ArrayList<>();
    final List<Circle> circles = new ArrayList<>();
    @Nullable Coordinate centre;
    boolean isClockwise = true;
    double widthM;

    boolean hasShape() {
      return !outline.isEmpty() || !airway.isEmpty() || !circles.isEmpty();
    }
  }

  private record Circle(Coordinate centre, double radiusNm) {}

  private OpenAirZones(ZoneLayer layer, ZoneCollector zones) {
    this.layer = layer;
    this.zones = zones;
  }

  static boolean accepts(String head) {
    // Some files begin with more comments than the head holds.
    return SIGN.matcher(head).find()
        || (head.startsWith("*")
            && head.lines().allMatch(line -> line.isBlank() || line.startsWith("*")));
  }

  static void read(Reader text, ZoneLayer layer, ZoneCollector zones) throws IOException {
    OpenAirZones reader = new OpenAirZones(layer, zones);
    BufferedReader lines = new BufferedReader(text);
    int number = 0;
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      number++;
      String content = line.replaceFirst("^\\s*#.*|\\*.*", "").trim();
      try {
        if (!content.isEmpty()) {
          reader.record(content);
        }
      } catch (BadInputException e) {
        throw new BadInputException(
            "%s, line %d: cannot read '%.60s'. %s"
                .formatted(layer.place(), number, content, e.getMessage()),
            e);
      }
    }
    reader.endAirspace();
  }

  private void record(String line) {
    Matcher parts = RECORD.matcher(line);
    String command =
        parts.matches() ? parts.group(1).replaceAll("\\h", "").toUpperCase(Locale.ROOT) : "";
    if (command.matches("A.")) {
      attribute(command, parts.group(2));
    } else if (command.matches("T[OC]") && line.startsWith(command)) { // not a stray "to be ..."
      endAirspace();
      isTerrain = true;
    } else if (command.matches("D[PABCY]|V[XDW]=")) {
      if (!isTerrain) {
        draw(command, parts.group(2).replaceFirst("\\h*;.*", ""));
      }
    } else if (!command.matches("S[PB]|V.=")) { // These only say how to display it.
      throw new BadInputException("It is no OpenAir record. Begin a comment with *.");
    }
  }

  private void attribute(String command, String value) {
    boolean repeats = SOLE_RECORDS.contains(command) && airspace.attributes.containsKey(command);
    if ((repeats && airspace.hasShape())
        || (command.equals("AC") && (repeats || airspace.hasShape()))) {
      endAirspace();
    }
    isTerrain &= !command.equals("AC");
    airspace.attributes.merge(command, value, (one, other) -> one + " / " + other);
  }

  private void draw(String command, String value) {
    switch (command) {
      case "VX=" -> airspace.centre = points(value, 1).get(0);
      case "VD=" -> airspace.isClockwise = isClockwise(value);
      case "VW=" -> airspace.widthM = numbers(value, 1)[0] * Lengths.NAUTICAL_MILE_M;
      case "DP" -> airspace.outline.addAll(points(value, 1));
      case "DY" -> airspace.airway.addAll(points(value, 1));
      case "DC" -> airspace.circles.add(new Circle(centre(), numbers(value, 1)[0]));
      case "DA" -> {
        double[] arc = numbers(value, 3);
        double radiusM = arc[0] * Lengths.NAUTICAL_MILE_M;
        addArc(radiusM, Math.toRadians(arc[1]), radiusM, Math.toRadians(arc[2]));
      }
      default -> {
        LocalFrame around = LocalFrame.centredOn(centre().x, centre().y);
        List<double[]> ends =
            points(value, 2).stream().map(end -> around.toLocal(end.x, end.y)).toList();
        double[] from = ends.get(0);
        double[] to = ends.get(1);
        addArc(
            Math.hypot(from[0], from[1]),
            Math.atan2(from[0], from[1]),
            Math.hypot(to[0], to[1]),
            Math.atan2(to[0], to[1]));
      }
    }
  }

  /** Bearings are in radians. Rounded ends lie at unlike radii, so the radius changes evenly. */
  private void addArc(double fromM, double fromBearing, double toM, double toBearing) {
    if (!(Math.max(fromM, toM) <= ZoneProjection.LARGEST_RADIUS_M)) {
      throw new BadInputException("The arc's radius is over 1000 km. Check it and its centre.");
    }
    double sense = airspace.isClockwise ? 1 : -1;
    double turns = sense * (toBearing - fromBearing) / (2 * Math.PI);
    turns = turns == Math.floor(turns) ? 1 : turns - Math.floor(turns);
    int steps = (int) Math.ceil(turns * ZoneProjection.sides(Math.max(fromM, toM)));
    LocalFrame around = LocalFrame.centredOn(centre().x, centre().y);
    for (int step = 0; step <= steps; step++) {
      double bearing = fromBearing + sense * 2 * Math.PI * turns * step / steps;
      double radiusM = fromM + (toM - fromM) * step / steps;
      double[] lonLat = around.toLonLat(radiusM * Math.sin(bearing), radiusM * Math.cos(bearing));
      airspace.outline.add(new Coordinate(lonLat[0], lonLat[1]));
    }
  }

  private void endAirspace() {
    List<PublishedZone> volumes = new ArrayList<>();
    if (!airspace.outline.isEmpty()) {
      volumes.add(volume(PublishedZone.polygon(List.of(airspace.outline))));
    }
    if (!airspace.airway.isEmpty()) {
      volumes.add(volume(ZoneProjection.corridor(airspace.airway, airspace.widthM)));
    }
    for (Circle circle : airspace.circles) {
      PublishedZone volume = volume(PublishedZone.points(List.of(circle.centre())));
      volume.fields().add("radius_nm", NumberColumn.typed(String.valueOf(circle.radiusNm())));
      volumes.add(volume);
    }
    if (airspace.hasShape() || !airspace.attributes.isEmpty()) {
      zones.addFeature(layer, volumes);
    }
    airspace = new Airspace();
  }

  /** Feet are implied. So is sea level, but only for a floor is that the safe reading. */
  private PublishedZone volume(Geometry shape) {
    ZoneFields fields = new ZoneFields();
    Map.of("AN", "name", "AL", "lower", "AH", "upper", "AY", "type", "AA", "schedule")
        .forEach(
            (command, name) -> fields.add(name, airspace.attributes.getOrDefault(command, "")));
    String airspaceClass = airspace.attributes.getOrDefault("AC", "");
    fields.add("type", airspaceClass);
    if (airspaceClass.matches(
        "(?i)[PRQ]")) { // Prohibited, restricted or a danger, whatever AY says.
      fields.add("restriction", "PROHIBITED");
    }
    fields.add("uom", "ft");
    fields.add("lower_reference", "MSL");
    return PublishedZone.of(airspace.attributes.getOrDefault("AI", ""), fields, shape);
  }

  private Coordinate centre() {
    if (airspace.centre == null) {
      throw new BadInputException("Give its centre first, with V X=.");
    }
    return airspace.centre;
  }

  private static boolean isClockwise(String direction) {
    if (!direction.matches("[+-]")) {
      throw new BadInputException("Give + or -.");
    }
    return direction.equals("+");
  }

  private static List<Coordinate> points(String text, int count) {
    List<Coordinate> points =
        POINT
            .matcher(text)
            .results()
            .map(
                point ->
                    new Coordinate(
                        TypedAngles.degrees(point.group(2), "EW"),
                        TypedAngles.degrees(point.group(1), "NS")))
            .toList();
    if (points.size() != count
        || !POINT.matcher(text).replaceAll("").isEmpty()
        || !points.stream()
            .allMatch(point -> Math.abs(point.x) <= 180 && Math.abs(point.y) <= 90)) {
      throw new BadInputException(
          "Give %s, as in 48:46:45 N 009:10:43 E."
              .formatted(count == 1 ? "a point" : "two points"));
    }
    return points;
  }

  /** The first is a length in nautical miles. */
  private static double[] numbers(String text, int count) {
    double[] numbers = TypedNumbers.list(text.replaceFirst("(?i)nm", ""), ",");
    if (numbers.length != count
        || !(numbers[0] > 0)
        || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
      throw new BadInputException(
          count == 1
              ? "Give nautical miles, as in 2.5."
              : "Give a radius and two bearings, as in 10, 270, 290.");
    }
    return numbers;
  }
}
