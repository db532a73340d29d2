package org.hoverplan.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.io.internal.table.LinkFile;
import org.hoverplan.radio.RadioKeys;
import org.hoverplan.study.internal.calibration.RadioLink;

/** Puts the links of a file on a map, and says which of them miss it. */
public final class LinkPlacer {
  private static final double ELSEWHERE_M = 20_000;
  private static final double OFF_MAP_M = 100;

  /** A link in the city's frame. */
  public record Ends(String id, Point3 from, Point3 to) {
    Rect bounds() {
      return Rect.centred(from.x(), from.y(), 0, 0).union(Rect.centred(to.x(), to.y(), 0, 0));
    }
  }

  private final Path file;
  private final City city;
  private final Consumer<String> warn;

  public LinkPlacer(Path file, City city, Consumer<String> warn) {
    this.file = file;
    this.city = city;
    this.warn = warn;
  }

  /** Refuses links that are all far from the map, and warns of any that are off it. */
  public List<Ends> place(List<LinkFile.Link> given) {
    List<Ends> links = given.stream().map(this::ends).toList();
    Rect region = city.extent().grownBy(ELSEWHERE_M);
    if (!links.isEmpty() && links.stream().noneMatch(link -> region.intersects(link.bounds()))) {
      throw elsewhere("no link is near the map");
    }
    Rect reach = city.extent().grownBy(OFF_MAP_M);
    List<Ends> offMap = links.stream().filter(link -> !reach.intersects(link.bounds())).toList();
    if (!offMap.isEmpty()) {
      warn.accept(
          "Links off the map, where no buildings are known: %d, the first being %s."
              .formatted(offMap.size(), offMap.get(0).id()));
    }
    return links;
  }

  /** The same, each at its own frequency, or else at the scenario's. */
  public List<RadioLink> place(List<LinkFile.LinkWithFrequency> given, Scenario scenario) {
    List<Ends> ends = place(given.stream().map(LinkFile.LinkWithFrequency::ends).toList());
    double scenarioHz = scenario.get(RadioKeys.FREQUENCY);
    List<RadioLink> links =
        IntStream.range(0, ends.size())
            .mapToObj(
                i ->
                    new RadioLink(
                        ends.get(i).id(),
                        ends.get(i).from(),
                        ends.get(i).to(),
                        given.get(i).frequencyHz().orElse(scenarioHz)))
            .toList();
    if (scenario.given().containsKey(RadioKeys.FREQUENCY.key())
        && links.stream().anyMatch(link -> link.frequencyHz() != scenarioHz)) {
      warn.accept(
          file
              + " gives links their own frequencies, which stand in place of the key frequency_hz.");
    }
    return links;
  }

  private Ends ends(LinkFile.Link link) {
    double[] from = city.frame().toLocal(link.lon1(), link.lat1());
    double[] to = city.frame().toLocal(link.lon2(), link.lat2());
    if (!Double.isFinite(from[0] + from[1] + to[0] + to[1])) {
      throw elsewhere("link " + link.id() + " is far from the map");
    }
    return new Ends(
        link.id(),
        city.pointAt(from[0], from[1], link.height1M()),
        city.pointAt(to[0], to[1], link.height2M()));
  }

  private BadInputException elsewhere(String fault) {
    return new BadInputException(
        "%s: %s, which spans %s. Check that longitude and latitude are not swapped."
            .formatted(file, fault, city.frame().toGeoBox(city.area())));
  }
}
