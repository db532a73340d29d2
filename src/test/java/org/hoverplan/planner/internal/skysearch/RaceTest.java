package org.hoverplan.planner.internal.skysearch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.hoverplan.Progress;
import org.hoverplan.city.Point3;
import org.hoverplan.problem.Instance;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;

class RaceTest {
  private static final Instance CROWD =
      Instances.of("crowd=60", "drones=2", "demand_bps=5e6", "area=1000");

  @Test
  void onlyACrowdRacesAndOnlyAsFarAsTheWorkGoes() {
    assertThat(Race.within(CROWD, 2, 1e6).startersPerFinalist()).isEqualTo(8);
    assertThat(Race.within(CROWD, 2, 300).startersPerFinalist()).isEqualTo(2);
    assertThat(Race.within(CROWD, 2, 100).rounds()).isZero();
    assertThat(Race.within(CROWD.withUsers(CROWD.users()), 2, 1e6).rounds()).isZero();
  }

  @Test
  void aRaceTakesNoMoreWorkThanItsFinalistsWouldAlone() {
    for (int rounds = 0; rounds <= 3; rounds++) {
      Race race = new Race(rounds);
      int chains = race.startersPerFinalist();
      double work = 0;
      for (int stage = 0; stage < 24; stage++) {
        work += chains * race.workShare(stage);
        chains /= race.endsRound(stage) ? 2 : 1;
      }
      assertThat(chains).isOne();
      assertThat(work).isBetween(20.0, 24.0);
    }
  }

  @Test
  void aRoundKeepsTheBestChainAndAnUnlikeOneBeforeItsTwin() {
    List<Point3> spread = List.of(new Point3(-250, 0, 100), new Point3(250, 0, 100));
    List<Point3> cornered = List.of(new Point3(-490, -490, 100), new Point3(-470, -470, 100));
    List<AnnealingChain> kept =
        Race.betterHalf(chainsAt(List.of(cornered, spread, spread, spread)), 100);
    assertThat(kept).hasSize(2);
    assertThat(kept.get(0).positions()).isEqualTo(spread);
    assertThat(kept.get(1).score()).isLessThan(kept.get(0).score());
    // It has borrowed a site, too.
    assertThat(kept.get(1).positions()).containsAnyElementsOf(spread);
  }

  private static List<AnnealingChain> chainsAt(List<List<Point3>> starts) {
    SplittableRandom random = new SplittableRandom(1);
    Annealing annealing =
        new Annealing(Samples.of(CROWD, CROWD.channel(), 0, random), random, Progress.NONE);
    return starts.stream().map(annealing::chain).toList();
  }
}
