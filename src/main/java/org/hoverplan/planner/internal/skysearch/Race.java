package org.hoverplan.planner.internal.skysearch;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Parallel;
import org.hoverplan.planner.internal.skysearch.Samples.TriedPosition;
import org.hoverplan.problem.Instance;

/**
 * How a search for a crowd begins. A city has a few good ways to lay out a small fleet, and a chain
 * seldom leaves the first that it finds. So many chains start, and each round drops half of them.
 *
 * @param rounds 0 if the search has no race
 */
record Race(int rounds) {
  private static final int FINALISTS = 2;
  private static final int MOST_ROUNDS = 3;
  private static final int STAGES_PER_ROUND = 3;

  /** With fewer samples scored in a stage, a chain finds nothing. */
  private static final double LEAST_WORK_PER_DRONE = 80;

  /** The work of a stage of the race, all chains together, over that of a stage with no race. */
  private static final double RACING_SHARE = 1.5;

  /** Each round takes this share off the work of every stage after the race, to pay for it. */
  private static final double SAVED_PER_ROUND = 0.18;

  /** Chains are ranked on the samples of this point of the cooling: more than they climbed on. */
  private static final double RANKED_AT = 0.7;

  /**
   * Drones this near, as a share of {@link MoveProposals#reachM}, have the same place in a layout.
   */
  private static final double SAME_PLACE = 0.3;

  /** As many rounds as the work affords. A search of more chains has variety enough with none. */
  static Race within(Instance instance, int chains, double workPerStage) {
    double affordable =
        RACING_SHARE * workPerStage / LEAST_WORK_PER_DRONE / instance.drones().size();
    int rounds = 0;
    while (instance.isCrowd()
        && chains == FINALISTS
        && rounds < MOST_ROUNDS
        && 2 << rounds <= affordable) {
      rounds++;
    }
    return new Race(rounds);
  }

  /** How many chains start for each that finishes. */
  int startersPerFinalist() {
    return 1 << rounds;
  }

  boolean isOn(int stage) {
    return stage < rounds * STAGES_PER_ROUND;
  }

  boolean endsRound(int stage) {
    return isOn(stage) && (stage + 1) % STAGES_PER_ROUND == 0;
  }

  /** What a chain gets in this stage, as a share of what it would with no race. */
  double workShare(int stage) {
    return isOn(stage)
        ? RACING_SHARE / (startersPerFinalist() >> (stage / STAGES_PER_ROUND))
        : 1 - SAVED_PER_ROUND * rounds;
  }

  /**
   * The better half, best first, once each has tried the sites of the others. A chain with the
   * layout of a better one ranks last, so that unlike layouts meet in the final.
   */
  static List<AnnealingChain> betterHalf(List<AnnealingChain> chains, double reachM) {
    List<TriedPosition> sites = chains.stream().flatMap(chain -> chain.sites().stream()).toList();
    Parallel.forEach(
        chains.size(),
        i -> {
          chains.get(i).borrow(sites);
          chains.get(i).scoreAt(RANKED_AT);
        });
    List<AnnealingChain> unlike = new ArrayList<>();
    List<AnnealingChain> alike = new ArrayList<>();
    for (AnnealingChain chain : AnnealingChain.bestFirst(chains)) {
      boolean repeats =
          unlike.stream().anyMatch(better -> haveOneLayout(chain, better, SAME_PLACE * reachM));
      (repeats ? alike : unlike).add(chain);
    }
    return Stream.concat(unlike.stream(), alike.stream()).limit(chains.size() / 2).toList();
  }

  private static boolean haveOneLayout(AnnealingChain one, AnnealingChain other, double nearM) {
    List<Point3> others = other.positions();
    return one.positions().stream()
        .allMatch(drone -> others.stream().anyMatch(each -> each.groundDistanceTo(drone) < nearM));
  }
}
