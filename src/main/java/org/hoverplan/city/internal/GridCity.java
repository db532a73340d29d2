package org.hoverplan.city.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.hoverplan.city.Building;
import org.hoverplan.city.HeightOrigin;

/**
 * Square buildings of random height on a square street grid.
 *
 * @param heightQuantileM the height that a given share of buildings stay below
 */
record GridCity(double pitchM, double widthM, DoubleUnaryOperator heightQuantileM) {
  private static final double LOWEST_M = 0.1;

  /**
   * The city of Esrafilian and Gesbert, "Simultaneous User Association and Placement in Multi-UAV
   * Enabled Wireless Networks", section IV: heights uniform from 5 to 40 m. The paper gives no
   * block size. Ten blocks with nine streets of 20 m fill its 600 m exactly.
   */
  static GridCity manhattan() {
    return new GridCity(62, 42, share -> 5 + 35 * share);
  }

  /** A city with the three parameters of ITU-R P.1410. Heights follow a Rayleigh law. */
  static GridCity p1410(double builtShare, double buildingsPerKm2, double heightScaleM) {
    return new GridCity(
        1000 / Math.sqrt(buildingsPerKm2),
        1000 * Math.sqrt(builtShare / buildingsPerKm2),
        share -> heightScaleM * Math.sqrt(-2 * StrictMath.log1p(-share)));
  }

  /** As many buildings as fit in the square, in rows from the south-west. */
  List<Building> buildings(double sizeM, Random random) {
    int perSide = (int) ((sizeM - widthM) / pitchM) + 1;
    double firstM = -(perSide - 1) * pitchM / 2;
    List<Building> buildings = new ArrayList<>(perSide * perSide);
    for (int row = 0; row < perSide; row++) {
      for (int column = 0; column < perSide; column++) {
        double heightM = Math.rint(10 * heightQuantileM.applyAsDouble(random.nextDouble())) / 10;
        buildings.add(
            new Building(
                "b" + (buildings.size() + 1),
                Shapes.box(firstM + column * pitchM, firstM + row * pitchM, widthM, widthM),
                0,
                Math.max(LOWEST_M, heightM),
                HeightOrigin.STATED));
      }
    }
    return buildings;
  }
}
