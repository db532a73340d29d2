package org.hoverplan.io;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.hoverplan.city.City;
import org.hoverplan.city.LocalFrame;

/**
 * Writes OSM XML, in metres from 10 E, 50 N. It starts with 25 buildings north of y = 0, which span
 * 420 m each way.
 */
final class OsmSketch {
  static final LocalFrame FRAME = LocalFrame.centredOn(10, 50);

  private final Map<List<Double>, Integer> nodeIds = new LinkedHashMap<>();
  private final StringBuilder elements = new StringBuilder();
  private int count;

  OsmSketch() {
    for (int i = 0; i < 25; i++) {
      int x = 100 * (i % 5);
      int y = 100 * (i / 5);
      way("building=yes height=12", x, y, x + 20, y, x + 20, y + 20, x, y + 20, x, y);
    }
  }

  /**
   * Takes tags as "key=value key=value", and returns the way's id. A point at NaN is missing from
   * the file.
   */
  @CanIgnoreReturnValue
  int way(String tags, double... xy) {
    elements.append("<way id='").append(++count).append("'>");
    for (int i = 0; i < xy.length; i += 2) {
      int node = nodeIds.computeIfAbsent(List.of(xy[i], xy[i + 1]), point -> nodeIds.size() + 1);
      elements.append("<nd ref='").append(node).append("'/>");
    }
    elements.append(tags(tags)).append("</way>\n");
    return count;
  }

  void multipolygon(String tags, int... ways) {
    elements.append("<relation id='").append(++count).append("'>");
    IntStream.of(ways)
        .forEach(way -> elements.append("<member type='way' role='' ref='" + way + "'/>"));
    elements.append(tags("type=multipolygon " + tags)).append("</relation>\n");
  }

  Path write(Path folder) throws IOException {
    StringBuilder text = new StringBuilder("<osm version='0.6'>\n");
    nodeIds.forEach(
        (point, id) -> {
          if (!point.get(0).isNaN()) {
            double[] lonLat = FRAME.toLonLat(point.get(0), point.get(1));
            text.append(
                String.format(
                    Locale.ROOT,
                    "<node id='%d' lon='%.7f' lat='%.7f'/>\n",
                    id,
                    lonLat[0],
                    lonLat[1]));
          }
        });
    return Files.writeString(folder.resolve("city.osm"), text.append(elements).append("</osm>"));
  }

  /** Whether each point of the sketch, given as x, y, x, y and so on, is open water in the city. */
  static List<Boolean> wet(City city, double... xy) {
    return IntStream.range(0, xy.length / 2)
        .mapToObj(
            i -> {
              double[] lonLat = FRAME.toLonLat(xy[2 * i], xy[2 * i + 1]);
              double[] local = city.frame().toLocal(lonLat[0], lonLat[1]);
              return city.ground().isOpenWater(local[0], local[1]);
            })
        .toList();
  }

  private static String tags(String tags) {
    return tags.replaceAll("(\\S+)=(\\S+)", "<tag k='$1' v='$2'/>");
  }
}
