package org.hoverplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hoverplan.io.Sketch.feature;
import static org.hoverplan.io.Sketch.ring;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hoverplan.city.Building;
import org.hoverplan.city.City;
import org.hoverplan.city.GeoBox;
import org.hoverplan.cli.Run;
import org.hoverplan.io.internal.feature.Role;
import org.hoverplan.io.internal.feature.VectorFile;
import org.hoverplan.io.internal.format.ReadingScope;
import org.hoverplan.planner.Result;
import org.hoverplan.sight.LineOfSight;
import org.hoverplan.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** With an area, a large map is cut to it and a margin, and any other is read whole. */
class LargeMapTest {
  private static final String AREA = "10,50,10.003,50.002";
  private static final MapOptions IN_AREA = MapOptions.defaults().withArea(GeoBox.parse(AREA));

  @TempDir Path folder;

  /** A house in the area, a wall 500 m east of it, and so many sheds 70 km away. */
  private Path country(int sheds) throws IOException {
    List<String> features =
        new ArrayList<>(
            List.of(
                feature("`id`:`house`,`height`:9"),
                feature("`id`:`wall`,`height`:300", ring(100, -50, 102, 50))));
    features.addAll(
        Collections.nCopies(sheds, "{\"coordinates\":[[[11,50],[11.001,50],[11,50.001]]]}"));
    return Sketch.map(folder, features.toArray(String[]::new));
  }

  @Test
  void anOrdinaryMapIsTheSameWithAnArea() throws IOException {
    Path map = country(10);
    assertThat(Maps.read(map, IN_AREA).frame().originLon())
        .isEqualTo(Maps.read(map).frame().originLon());
    assertThat(Maps.read(map, IN_AREA).buildingCount()).isEqualTo(12);
  }

  @Test
  void buildingsInTheMarginBlockLinksAndThePlanReopens() throws IOException {
    Path users =
        Files.writeString(folder.resolve("users.csv"), "lon,lat\n10.001,50.001\n10.0104,50.001\n");
    Path out = folder.resolve("out");
    Run run =
        Run.of(
            "plan",
            "--map",
            country(150_001),
            "--area",
            AREA,
            "--users",
            users,
            "--drones",
            1,
            "--planner",
            "kmeans",
            "--out",
            out);
    assertThat(run.err()).contains("only the buildings within 3000 m");
    Result plan = Plans.read(out);
    City city = plan.instance().city();
    assertThat(Sketch.buildings(city)).extracting(Building::id).containsExactly("house", "wall");
    assertThat(
            LineOfSight.over(city)
                .isClear(plan.plan().positions().get(0), plan.instance().users().get(1).position()))
        .isFalse();
    assertThat(plan.notes()).noneMatch(note -> note.contains("when it was saved"));
  }

  /** Takes the ids of what a reader hands over for a window round 10 E, 50 N. */
  private static final class WindowedSink implements MapSink, ReadingScope {
    final List<String> ids = new ArrayList<>();

    @Override
    public Optional<Envelope> window() {
      return Optional.of(new Envelope(9.99, 10.01, 49.99, 50.01));
    }

    @Override
    public void crs(String crs) {}

    @Override
    public void credit(String credit) {}

    @Override
    public void add(String id, Geometry shape, Map<String, String> attributes) {
      ids.add(attributes.getOrDefault("id", id));
    }

    @Override
    public void addModel(
        String id, Geometry faces, double groundZ, Map<String, String> attributes) {
      ids.add(id);
    }

    @Override
    public void drop(String id, String cause) {
      ids.add("dropped " + id);
    }

    @Override
    public void warn(String message) {
      ids.add(message);
    }
  }

  private static List<String> windowOn(Path file) {
    WindowedSink sink = new WindowedSink();
    VectorFile.feed(file, Role.everyLayer("buildings", Role.Shape.POLYGONS), layer -> sink);
    return sink.ids;
  }

  @Test
  void aGeoPackageIsCutByItsIndex() throws Exception {
    Tools.run(
        "ogr2ogr",
        folder.resolve("a.gpkg"),
        Sketch.map(folder, feature("`id`:`far`", ring(900, 0, 904, 4)), feature("`id`:`near`")));
    assertThat(windowOn(folder.resolve("a.gpkg"))).containsExactly("near");
  }

  /** Way 1 crosses the window's edge, way 2 that of the nodes kept, and way 3 is a relation's. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void osmKeepsWholeBuildingsInAnyOrder(boolean reversed) throws IOException {
    List<String> elements = new ArrayList<>();
    double[] wests = {10.0095, 10.025, 10, 11};
    for (int node = 0; node < 12; node++) {
      elements.add(
          "<node id='%d' lon='%s' lat='%s'/>"
              .formatted(
                  node + 1,
                  wests[node / 3] + (node % 3 == 1 ? 0.002 : 0),
                  node % 3 == 2 ? 50.001 : 50));
    }
    for (int way = 1; way <= 4; way++) {
      elements.add(
          "<way id='%d'><nd ref='%d'/><nd ref='%d'/><nd ref='%d'/><nd ref='%2$d'/>%5$s</way>"
              .formatted(
                  way,
                  3 * way - 2,
                  3 * way - 1,
                  3 * way,
                  way == 3 ? "" : "<tag k='building' v='yes'/>"));
    }
    elements.add(
        "<relation id='1'><member type='way' ref='3'/><tag k='type' v='multipolygon'/><tag k='building' v='yes'/></relation>");
    if (reversed) {
      Collections.reverse(elements);
    }
    assertThat(
            windowOn(
                Files.writeString(
                    folder.resolve("a.osm"), "<osm>" + String.join("", elements) + "</osm>")))
        .containsExactly("relation/1", "way/1");
  }
}
