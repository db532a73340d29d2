package org.hoverplan.python;

import java.util.List;
import java.util.stream.IntStream;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;

/** Points as flat arrays of x, y and z, end to end, which cross to NumPy in one copy. */
@Door
public final class Points {
  private Points() {}

  public static List<Point3> of(double[] xyz) {
    return IntStream.range(0, xyz.length / 3)
        .mapToObj(i -> new Point3(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]))
        .toList();
  }

  public static double[] flat(List<Point3> points) {
    double[] xyz = new double[3 * points.size()];
    int next = 0;
    for (Point3 point : points) {
      xyz[next++] = point.x();
      xyz[next++] = point.y();
      xyz[next++] = point.z();
    }
    return xyz;
  }
}
