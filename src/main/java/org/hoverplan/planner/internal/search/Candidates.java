package org.hoverplan.planner.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.hoverplan.Progress;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Parallel;
import org.hoverplan.problem.Airspace;
import org.hoverplan.problem.Instance;
import org.hoverplan.radio.Channel;
import org.hoverplan.sight.SkyMap;

/**
 * The allowed points of a grid, and any further positions, with the gain from each to each user.
 * Line of sight comes from the users' sky maps. Gains are floats, good to {@link #ROUNDING}.
 */
public final class Candidates {
  /** The relative error of a stored gain, with room to spare. */
  public static final double ROUNDING = 1e-6;

  /** The most links between users and candidates: beyond it the grid is thinned. */
  private static final double MAX_LINKS = 2e7;

  /** A bound on one crowd of many is worth less time. */
  private static final double MAX_LINKS_FOR_CROWD = 2e6;

  /** Columns and heights above the ground. */
  public record Lattice(Grid grid, List<Double> heightsM) {
    /** The airspace's own. */
    public static Lattice of(Airspace airspace) {
      return new Lattice(airspace.grid(), Arrays.stream(airspace.gridHeightsM()).boxed().toList());
    }

    /** The airspace's own, thinned until it makes at most this many links with the users. */
    public static Lattice within(Instance instance, double links) {
      Airspace airspace = instance.airspace();
      double points = links / linkCost(instance) / Math.max(40, instance.users().size());
      double[] all = airspace.gridHeightsM();
      double ownStepM = airspace.gridStepM();
      for (int factor = 1; ; factor++) {
        int count = Math.min(all.length, Math.max(3, (all.length + factor - 1) / factor));
        double stepM = ownStepM * factor;
        double columns =
            Math.ceil(airspace.area().width() / stepM) * Math.ceil(airspace.area().depth() / stepM);
        if (columns * count <= points || columns == 1) {
          List<Double> heightsM =
              IntStream.range(0, count)
                  .mapToObj(i -> all[i * (all.length - 1) / Math.max(1, count - 1)])
                  .toList();
          return new Lattice(Grid.covering(airspace.area(), stepM), heightsM);
        }
      }
    }

    public long size() {
      return (long) grid.size() * heightsM.size();
    }

    @Override
    public String toString() {
      return "a %s m grid at %d heights"
          .formatted(Decimals.digits(grid.cellM(), 6), heightsM.size());
    }
  }

  private final Instance instance;
  private final Lattice lattice;
  private final List<Point3> positions = new ArrayList<>();
  private final float[][] gainsOfUser;

  /** If the progress asks to stop, the table is left unfinished and must not be used. */
  public Candidates(Instance instance, Lattice lattice, List<Point3> further, Progress progress) {
    this.instance = instance;
    this.lattice = lattice;
    Grid grid = lattice.grid();
    double[] heightsM = lattice.heightsM().stream().mapToDouble(Double::doubleValue).toArray();
    IntStream.Builder kept = IntStream.builder();
    for (int point = 0; point < lattice.size(); point++) {
      int cell = point / heightsM.length;
      Point3 position =
          instance
              .city()
              .pointAt(
                  grid.x(cell % grid.columns()),
                  grid.y(cell / grid.columns()),
                  heightsM[point % heightsM.length]);
      if (instance.airspace().allows(position)) {
        positions.add(position);
        kept.add(point);
      }
    }
    int[] points = kept.build().toArray();
    positions.addAll(further);
    gainsOfUser = new float[instance.users().size()][positions.size()];
    // A sky map looks at every building, so a few points over a large city are cheaper as links.
    boolean dense = points.length > instance.city().buildingCount() / 20;
    AtomicInteger done = new AtomicInteger();
    Parallel.forEach(
        gainsOfUser.length,
        user -> {
          if (!progress.stopRequested()) {
            Point3 at = instance.users().get(user).position();
            SkyMap sky =
                instance
                    .sight()
                    .filter(unused -> dense)
                    .map(sight -> SkyMap.of(sight, at, grid, heightsM))
                    .orElse(null);
            Channel channel = instance.channel().forReceivers(List.of(at));
            for (int c = 0; c < points.length; c++) {
              gainsOfUser[user][c] =
                  (float)
                      (sky == null
                          ? channel.gain(positions.get(c), at)
                          : channel.gain(
                              positions.get(c),
                              at,
                              sky.isClear(
                                  points[c] / heightsM.length, points[c] % heightsM.length)));
            }
            progress.report("Mapping the sky", done.incrementAndGet(), gainsOfUser.length);
          }
        });
    replaceFurther(further);
  }

  /** The airspace's grid, thinned if the instance is large, and the further positions. */
  public static Candidates affordable(Instance instance, List<Point3> further, Progress progress) {
    return new Candidates(
        instance,
        Lattice.within(instance, instance.isCrowd() ? MAX_LINKS_FOR_CROWD : MAX_LINKS),
        further,
        progress);
  }

  /** The most that the gains of {@link #affordable} take, for known users. */
  public static long affordableBytes(Instance instance) {
    return Lattice.within(instance, MAX_LINKS).size() * instance.users().size() * Float.BYTES;
  }

  public Lattice lattice() {
    return lattice;
  }

  /** Puts as many other positions in the place of the further ones. */
  public void replaceFurther(List<Point3> further) {
    for (int i = 0; i < further.size(); i++) {
      int c = positions.size() - further.size() + i;
      positions.set(c, further.get(i));
      for (int user = 0; user < gainsOfUser.length; user++) {
        gainsOfUser[user][c] =
            (float) instance.channel().gain(further.get(i), instance.users().get(user).position());
      }
    }
  }

  /** The work of one of this instance's links, in plain links. */
  public static int linkCost(Instance instance) {
    return instance.sight().isPresent()
        ? (int) Math.max(1, Math.round(instance.channel().relativeCost()))
        : 1;
  }

  public int size() {
    return positions.size();
  }

  public Point3 position(int candidate) {
    return positions.get(candidate);
  }

  /** Stored by user: scan candidates in the inner loop where there is a choice. */
  public float gain(int user, int candidate) {
    return gainsOfUser[user][candidate];
  }

  /** The least gain of any candidate to the user: no drone at a candidate interferes by less. */
  public float weakestGain(int user) {
    float weakest = Float.POSITIVE_INFINITY;
    for (float gain : gainsOfUser[user]) {
      weakest = gain < weakest ? gain : weakest;
    }
    return weakest;
  }

  /** The greatest gain of any candidate to the user. */
  public float strongestGain(int user) {
    float strongest = 0;
    for (float gain : gainsOfUser[user]) {
      strongest = gain > strongest ? gain : strongest;
    }
    return strongest;
  }
}
