package org.hoverplan.export.internal.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.math.Triangle;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Mesh;
import java.util.List;
import java.util.stream.IntStream;
import org.hoverplan.city.Building;
import org.hoverplan.city.City;
import org.hoverplan.city.Grid;
import org.hoverplan.city.HeightSource;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.city.Terrain;
import org.hoverplan.city.internal.CityKind;
import org.hoverplan.testing.Cities;
import org.hoverplan.view.internal.camera.Lens;
import org.hoverplan.view.internal.camera.Viewpoint;
import org.hoverplan.view.internal.scene.WorldAxes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Polygon;

class MeshTest {
  @Test
  void facesEncloseTheVolumeOfCourtyardsAndRaisedParts() {
    Polygon outer = Cities.box("", 0, 0, 30, 20, 0, 1).footprint();
    Polygon yard = (Polygon) outer.difference(Cities.box("", 10, 5, 20, 15, 0, 1).footprint());
    City city =
        Cities.of(
            new Building("yard", yard, 0, 10, HeightSource.STATED),
            Cities.box("bridge", 40, 0, 50, 10, 15, 20));

    assertThat(volume(BuildingMesh.of(city, 0).faces())).isCloseTo((600 - 100) * 10, within(0.01));
    assertThat(volume(BuildingMesh.of(city, 1).faces())).isCloseTo(100 * 5, within(0.01));
  }

  /**
   * A triangle that strayed outside would be cancelled by one facing down, so areas are unsigned.
   */
  @ParameterizedTest
  @ValueSource(doubles = {5, 20})
  void aConcaveRoofIsCoveredOnce(double notchWestX) {
    Polygon outer = Cities.box("", 0, 0, 30, 20, 0, 1).footprint();
    Polygon notched =
        (Polygon)
            outer.difference(Cities.box("", notchWestX, 5, notchWestX + 10, 20, 0, 1).footprint());
    Mesh mesh =
        BuildingMesh.of(Cities.of(new Building("", notched, 0, 10, HeightSource.STATED)), 0)
            .faces();
    double area = 0;
    Triangle triangle = new Triangle();
    for (int i = 0; i < mesh.getTriangleCount(); i++) {
      mesh.getTriangle(i, triangle);
      area +=
          Math.abs(
                  triangle
                      .get2()
                      .subtract(triangle.get1())
                      .cross(triangle.get3().subtract(triangle.get1()))
                      .y)
              / 2.0;
    }
    assertThat(area).isCloseTo(600 - 150, within(0.01));
  }

  @Test
  void tilesHoldEveryBuildingOnceWithItsFacesOutwards() {
    City city = CityKind.DEMO.generate(Cities.FRAME, 1000, 1);
    double expected =
        IntStream.range(0, city.buildingCount())
            .mapToObj(city::building)
            .mapToDouble(
                building ->
                    building.footprint().getArea()
                        * (building.topHeightM() - building.baseHeightM()))
            .sum();

    List<Meshes.Buildings> tiles = Meshes.buildingTiles(city);

    assertThat(tiles.stream().mapToDouble(tile -> volume(tile.faces())).sum())
        .isCloseTo(expected, within(1e-4 * expected));
  }

  @Test
  void aLargeCityIsAtMost81Tiles() {
    assertThat(Meshes.buildingTiles(CityKind.MANHATTAN_GRID.generate(Cities.FRAME, 6000, 1)))
        .hasSize(81);
  }

  @Test
  void theGroundIsTheTerrain() {
    Terrain terrain = Terrain.of(new Grid(0, 0, 10, 3, 3), new float[] {0, 5, 1, 9, 2, 7, 3, 8, 4});
    Mesh ground = GroundMesh.of(terrain, new Rect(0, 0, 30, 30));
    Triangle triangle = new Triangle();
    for (int i = 0; i < ground.getTriangleCount(); i++) {
      ground.getTriangle(i, triangle);
      triangle.calculateCenter();
      Point3 centre = Meshes.toLocal(triangle.getCenter());
      assertThat(centre.z()).isCloseTo(terrain.elevationAt(centre.x(), centre.y()), within(1e-3));
    }
  }

  @Test
  void theEnginesCameraSeesWhatTheLensSees() {
    Lens lens = new Lens(new Viewpoint(new Point3(30, -40, 5), 700, 65, 50), 800, 500);
    Camera camera = new Camera(800, 500);
    WorldAxes.aim(camera, lens.viewpoint());
    Point3 point = new Point3(-60, 35, 90);

    Vector3f screen = camera.getScreenCoordinates(Meshes.toWorld(point));

    assertThat(lens.project(point).distanceTo(screen.x, screen.y)).isLessThan(0.05);
  }

  /** By the divergence theorem about a point of the ground, so floors on it need no faces. */
  private static double volume(Mesh mesh) {
    double sum = 0;
    Triangle triangle = new Triangle();
    for (int i = 0; i < mesh.getTriangleCount(); i++) {
      mesh.getTriangle(i, triangle);
      sum +=
          triangle
                  .get1()
                  .dot(
                      triangle
                          .get2()
                          .subtract(triangle.get1())
                          .cross(triangle.get3().subtract(triangle.get1())))
              / 6.0;
    }
    return sum;
  }
}
