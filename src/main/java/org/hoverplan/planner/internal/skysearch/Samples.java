package org.hoverplan.planner.internal.skysearch;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hoverplan.city.Point3;
import org.hoverplan.network.internal.TracedPosition;
import org.hoverplan.planner.internal.search.CrowdSamples;
import org.hoverplan.planner.internal.search.PositionErrors;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.internal.LinkTracer;
import org.hoverplan.radio.Channel;
import org.jspecify.annotations.Nullable;

/**
 * The ways that things may turn out, over which the search takes the mean. For a crowd each sample
 * has other people. Under a margin, each but the first also has the drones adrift and known users
 * misplaced, by normal errors of half the margin. Otherwise the instance is the only sample.
 */
final class Samples {
  private static final int CROWD_USERS = 10_000;
  private static final int MISPLACED_USERS = 2500;
  private static final int MIN_SAMPLES_WITH_MARGIN = 4;
  private static final long HEAP_BYTES = Runtime.getRuntime().maxMemory();

  /** The sites that two chains remember may take a third of the heap. */
  private static final int SITES_PER_HEAP = 3 * 2 * AnnealingChain.REMEMBERED;

  private static final Point3 NO_DRIFT = new Point3(0, 0, 0);

  private final List<Instance> instances;
  private final List<Point3> drifts;
  private final List<LinkTracer> tracers;

  private Samples(List<Instance> instances, List<Point3> drifts, Channel channel) {
    this.instances = instances;
    this.drifts = drifts;
    tracers =
        instances.parallelStream().map(instance -> new LinkTracer(instance, channel)).toList();
  }

  /** A margin means nothing to a planner that cannot see the walls. */
  static Samples of(Instance instance, Channel channel, double marginM, SplittableRandom random) {
    double errorM = instance.sight().isPresent() ? marginM / 2 : 0;
    List<Instance> instances = new ArrayList<>(CrowdSamples.of(instance, CROWD_USERS));
    int wanted =
        instance.isCrowd() || errorM == 0
            ? instances.size()
            : Math.max(MIN_SAMPLES_WITH_MARGIN, CrowdSamples.countFor(instance, MISPLACED_USERS));
    while (instances.size() < wanted) {
      instances.add(
          instance.withUsers(
              instance.users().stream()
                  .map(user -> PositionErrors.misplaced(user, instance.city(), errorM, random))
                  .toList()));
    }
    List<Point3> drifts =
        IntStream.range(0, wanted)
            .mapToObj(
                i ->
                    i == 0 || errorM == 0
                        ? NO_DRIFT
                        : PositionErrors.drifted(NO_DRIFT, errorM, random))
            .toList();
    return new Samples(List.copyOf(instances), drifts, channel);
  }

  /** At most so many of these samples, on another channel. */
  Samples first(int count, Channel channel) {
    int kept = Math.min(count, size());
    return new Samples(instances.subList(0, kept), drifts.subList(0, kept), channel);
  }

  int size() {
    return instances.size();
  }

  Instance instance(int sample) {
    return instances.get(sample);
  }

  /** The position with no link traced yet. */
  TriedPosition tried(Point3 position) {
    return new TriedPosition(position);
  }

  /**
   * The site as a chain remembers or recalls it. Where memory is short its links are left behind
   * and traced again, which changes no result.
   */
  TriedPosition remembered(TriedPosition site) {
    long bytes = (long) Double.BYTES * size() * instance(0).users().size();
    return bytes * SITES_PER_HEAP < HEAP_BYTES ? site : tried(site.position());
  }

  /**
   * An allowed position that keeps the links traced from it, so that a drone can return for free.
   */
  final class TriedPosition {
    private final Point3 position;

    /** Chains may race to fill a slot. They would fill it alike, with an immutable value. */
    private final @Nullable TracedPosition[] bySample = new TracedPosition[size()];

    private TriedPosition(Point3 position) {
      this.position = position;
    }

    Point3 position() {
      return position;
    }

    TracedPosition in(int sample) {
      TracedPosition traced = bySample[sample];
      if (traced == null) {
        Point3 drift = drifts.get(sample);
        Point3 drifted =
            new Point3(
                position.x() + drift.x(), position.y() + drift.y(), position.z() + drift.z());
        traced = new TracedPosition(drifted, tracers.get(sample).gainsFrom(drifted));
        bySample[sample] = traced;
      }
      return traced;
    }
  }
}
