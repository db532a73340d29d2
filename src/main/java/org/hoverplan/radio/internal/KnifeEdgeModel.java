package org.hoverplan.radio.internal;

import java.util.List;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.radio.Decibels;
import org.hoverplan.radio.Link;
import org.hoverplan.radio.PathLoss;
import org.hoverplan.radio.PathLossModel;
import org.hoverplan.radio.ValidRange;
import org.hoverplan.sight.Edge;
import org.hoverplan.sight.LineOfSight;

/**
 * A clear link's loss, plus ITU-R P.526 diffraction over the roofs that block it. Deygout's method
 * takes the main edge and the worst one that blocks each side of it. With no map there are no
 * roofs, and a blocked link takes the fixed excess loss.
 *
 * <p>It leaves out every path round a corner or off a wall, so it is an upper limit on loss.
 */
public final class KnifeEdgeModel implements PathLossModel {
  private final FreeSpaceModel freeSpace = new FreeSpaceModel();

  @Override
  public String name() {
    return "knife-edge";
  }

  @Override
  public double relativeCost() {
    return 25;
  }

  @Override
  public String description() {
    return "An upper limit on loss: only diffraction over the roofs, with no way round them";
  }

  @Override
  public List<Setting<?>> settings() {
    return freeSpace.settings();
  }

  /** At higher frequencies so little bends over a roof that the paths left out carry nearly all. */
  @Override
  public ValidRange validRange(Scenario scenario) {
    return ValidRange.ofFrequencies(0, 3e9);
  }

  @Override
  public PathLoss create(Scenario scenario, double frequencyHz) {
    return new Diffraction(freeSpace.create(scenario, frequencyHz), Waves.wavelengthM(frequencyHz));
  }

  private record Diffraction(PowerLaw base, double wavelengthM) implements PathLoss {
    @Override
    public double lossDb(Link link, boolean clear) {
      return base.lossDb(link, clear);
    }

    @Override
    public double gain(Link link, boolean clear) {
      return base.gain(link, clear);
    }

    @Override
    public double blockedGain(Link link, LineOfSight sight) {
      Edge from = new Edge(0, link.receiver().z());
      Edge to = new Edge(link.groundDistanceM(), link.transmitter().z());
      double lossDb = deygoutDb(sight.edges(link.receiver(), link.transmitter()), from, to, 2);
      // No edge stands above a link that leaves through a roof or rises under a canopy.
      return lossDb == 0 ? gain(link, false) : gain(link, true) * Decibels.toRatio(-lossDb);
    }

    private double deygoutDb(List<Edge> edges, Edge from, Edge to, int depth) {
      Edge main = null;
      double largest = 0;
      for (Edge edge : edges) {
        double v = fresnel(from, edge, to);
        if (v > largest) {
          largest = v;
          main = edge;
        }
      }
      if (main == null) {
        return 0;
      }
      double sidesDb =
          depth == 1
              ? 0
              : deygoutDb(edges, from, main, depth - 1) + deygoutDb(edges, main, to, depth - 1);
      return Waves.knifeEdgeLossDb(largest) + sidesDb;
    }

    /** By the angle that the ray turns through, which stays right on a drone's steep links. */
    private double fresnel(Edge from, Edge edge, Edge to) {
      double run1 = edge.groundDistanceM() - from.groundDistanceM();
      double run2 = to.groundDistanceM() - edge.groundDistanceM();
      double rise1 = edge.z() - from.z();
      double rise2 = to.z() - edge.z();
      // Corners within a few wavelengths of each other, as on a thin wall, are one edge.
      if (run1 <= 0
          || run2 <= 0
          || Math.min(Math.hypot(run1, rise1), Math.hypot(run2, rise2)) < 3 * wavelengthM) {
        return 0;
      }
      double turn = Math.atan2(rise1, run1) - Math.atan2(rise2, run2);
      double reciprocals = 1 / Math.hypot(run1, rise1) + 1 / Math.hypot(run2, rise2);
      return turn < 1e-9 ? 0 : turn * Math.sqrt(2 / (wavelengthM * reciprocals));
    }
  }
}
