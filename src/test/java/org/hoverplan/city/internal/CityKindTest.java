package org.hoverplan.city.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hoverplan.city.Building;
import org.hoverplan.city.City;
import org.hoverplan.city.Ground;
import org.hoverplan.city.Street;
import org.hoverplan.city.StreetNetwork;
import org.hoverplan.city.Surface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CityKindTest {
  @ParameterizedTest
  @CsvSource({
    "SUBURBAN, 0.1, 750, 8",
    "URBAN, 0.3, 500, 15",
    "DENSE_URBAN, 0.5, 300, 20",
    "HIGH_RISE, 0.5, 300, 50"
  })
  void anEnvironmentHasItsThreeParameters(
      CityKind kind, double share, double perKm2, double scaleM) {
    List<Building> buildings = buildings(kind, 5000, 1);
    assertThat(buildings.size() / 25.0).isCloseTo(perKm2, withinPercentage(3));
    assertThat(buildings.stream().mapToDouble(b -> b.footprint().getArea()).sum() / 25e6)
        .isCloseTo(share, withinPercentage(3));
    // The mean of a Rayleigh law is its scale times sqrt(pi / 2).
    assertThat(buildings.stream().mapToDouble(Building::topHeightM).average().orElseThrow())
        .isCloseTo(scaleM * Math.sqrt(Math.PI / 2), withinPercentage(3));
  }

  @Test
  void theManhattanGridIsThePapers() {
    assertThat(buildings(CityKind.MANHATTAN_GRID, 600, 1))
        .hasSize(100)
        .allSatisfy(building -> assertThat(building.topHeightM()).isBetween(5.0, 40.0));
  }

  @ParameterizedTest
  @CsvSource({"600, 2", "1000, 3", "1000, 4", "1700, 5"})
  void everyDemoCityIsValidAndVaried(double sizeM, long seed) {
    assertThat(buildings(CityKind.DEMO, sizeM, seed))
        .allMatch(building -> building.footprint().isValid())
        .anyMatch(building -> building.footprint().getNumInteriorRing() > 0)
        .anyMatch(building -> building.baseHeightM() > 0)
        .extracting(Building::id)
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource({"600, 2", "1000, 1", "1700, 5"})
  void theDemoCitysStreetsAreOneNetworkAcrossItsRiver(double sizeM, long seed) {
    Ground ground = CityKind.DEMO.generate(CityKind.DEFAULT_FRAME, sizeM, seed).ground();
    StreetNetwork network = ground.walkingNetwork();
    Set<Integer> reached = new HashSet<>(Set.of(0));
    for (Deque<Integer> pending = new ArrayDeque<>(reached); !pending.isEmpty(); ) {
      int node = pending.pop();
      IntStream.range(0, network.degree(node))
          .map(i -> network.across(network.edgeAt(node, i), node))
          .filter(reached::add)
          .forEach(pending::push);
    }
    assertThat(reached.size()).isGreaterThan(network.nodeCount() * 95 / 100);
    assertThat(ground.streets()).anyMatch(Street::isBridge);
    assertThat(ground.areas(Surface.PARK)).isNotEmpty();
  }

  private static List<Building> buildings(CityKind kind, double sizeM, long seed) {
    City city = kind.generate(CityKind.DEFAULT_FRAME, sizeM, seed);
    return IntStream.range(0, city.buildingCount()).mapToObj(city::building).toList();
  }
}
