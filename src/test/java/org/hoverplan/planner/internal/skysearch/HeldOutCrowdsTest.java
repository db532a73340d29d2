package org.hoverplan.planner.internal.skysearch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.hoverplan.Scenario;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Planning;
import org.hoverplan.problem.Instance;
import org.hoverplan.radio.Link;
import org.hoverplan.radio.PathLoss;
import org.hoverplan.radio.PathLossModel;
import org.hoverplan.radio.PathLossModels;
import org.hoverplan.radio.internal.rays.RaysModel;
import org.hoverplan.sight.LineOfSight;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeldOutCrowdsTest {
  /** The stand-in for rays as a cheap model. A search on it ends where the climb would start. */
  private static final class PlainRays implements PathLossModel {
    @Override
    public String name() {
      return "plain-rays";
    }

    @Override
    public String description() {
      return "Free space or scatter";
    }

    @Override
    public PathLoss create(Scenario scenario, double frequencyHz) {
      PathLoss rays = new RaysModel().create(scenario, frequencyHz);
      return new PathLoss() {
        @Override
        public double lossDb(Link link, boolean clear) {
          return rays.lossDb(link, clear);
        }

        @Override
        public double gain(Link link, boolean clear) {
          return rays.gain(link, clear);
        }
      };
    }
  }

  /** The default model at a cost that allows no climb, whose plain law rewards distance. */
  private static final class MisleadingLaw implements PathLossModel {
    @Override
    public String name() {
      return "misleading";
    }

    @Override
    public String description() {
      return "";
    }

    @Override
    public double relativeCost() {
      return 1e6;
    }

    @Override
    public PathLoss create(Scenario scenario, double frequencyHz) {
      PathLoss usual = PathLossModels.of(Scenario.defaults()).create(scenario, frequencyHz);
      return new PathLoss() {
        @Override
        public double lossDb(Link link, boolean clear) {
          return 200 - usual.lossDb(link, clear);
        }

        @Override
        public double clearGain(Link link, LineOfSight sight) {
          return usual.gain(link, true);
        }

        @Override
        public double blockedGain(Link link, LineOfSight sight) {
          return usual.gain(link, false);
        }
      };
    }
  }

  private static Instance crowd(int seed) {
    return Instances.on(
        Instances.blocks(seed),
        "problem=sum-rate",
        "crowd=20",
        "drones=2",
        "seed=" + seed,
        "bound=false",
        "crowd_trials=0",
        "skysearch.effort=0.05");
  }

  private static double meanOnFreshCrowds(Instance instance, List<Point3> positions) {
    return IntStream.range(0, 150)
        .mapToDouble(i -> instance.anotherCrowd("test " + i).evaluate(positions).objective())
        .average()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aPlanUnderRaysIsNoWorseThanTheStartOfItsClimb(int seed) {
    Instance rays = crowd(seed).with("path_loss", "rays");
    Instance plain = crowd(seed).toBuilder().pathLoss(new PlainRays()).build();
    assertThat(meanOnFreshCrowds(rays, Planning.run(rays).plan().positions()))
        .isGreaterThanOrEqualTo(meanOnFreshCrowds(rays, Planning.run(plain).plan().positions()));
  }

  /** One drone, since the law would only have two trade their users, at the same SINRs. */
  @Test
  void aPlainLawThatMisleadsDoesNotSpoilThePlan() {
    Instance usual = crowd(1).with("drones", 1);
    Instance costly = usual.toBuilder().pathLoss(new MisleadingLaw()).build();
    assertThat(meanOnFreshCrowds(costly, Planning.run(costly).plan().positions()))
        .isGreaterThan(0.97 * meanOnFreshCrowds(costly, Planning.run(usual).plan().positions()));
  }

  @Test
  void onlyAClearlyBetterPlanIsPreferred() {
    Instance instance = crowd(1);
    List<Point3> good = Planning.run(instance).plan().positions();
    Point3 first = good.get(0);
    List<Point3> huddled =
        List.of(
            first,
            instance.airspace().nearestAllowed(new Point3(first.x(), first.y(), first.z() + 1)));
    assertThat(HeldOutCrowds.prefer(instance, good, huddled)).isTrue();
    assertThat(HeldOutCrowds.prefer(instance, huddled, good)).isFalse();
    assertThat(HeldOutCrowds.prefer(instance, good, good)).isFalse();
  }
}
