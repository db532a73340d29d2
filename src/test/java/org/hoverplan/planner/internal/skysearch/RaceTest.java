package org.hoverplan.planner.internal.skysearch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.hoverplan.Progress;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.internal.search.SearchBudget;
import org.hoverplan.problem.Instance;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RaceTest {
  private static final Instance CROWD =
      Instances.of("crowd=60", "drones=2", "demand_bps=5e6", "area=1000");

  private static final Progress STOPPED =
      new Progress() {
        @Override
        public void report(String stage, long done, long total) {}

        @Override
        public boolean stopRequested() {
          return true;
        }
      };

  @Test
  void onlyACrowdRacesAndOnlyAsFarAsTheWorkGoes() {
    assertThat(Race.within(CROWD, 2, 1e6).startersPerFinalist()).isEqualTo(8);
    assertThat(Race.within(CROWD, 2, 300).startersPerFinalist()).isEqualTo(2);
    assertThat(Race.within(CROWD, 2, 100).rounds()).isZero();
    assertThat(Race.within(CROWD.withUsers(CROWD.users()), 2, 1e6).rounds()).isZero();
  }

  /** A search that is stopped at once returns the chains that it began with. */
  @ParameterizedTest
  @CsvSource({"160, 16", "5000, 2", "8000, 2"})
  void aLargeCrowdCannotAffordARace(int people, int starters) {
    Instance crowd = Instances.of("crowd=" + people, "drones=4", "area=1000");
    SplittableRandom random = new SplittableRandom(1);
    Samples samples = Samples.of(crowd, crowd.channel(), 0, random);
    long work = (long) (SkySearch.links(crowd) / people / 2);
    List<AnnealingChain> chains =
        new Annealing(samples, random, STOPPED)
            .search(new SearchBudget(2, work, 0.01), samples.size() > 1 ? work : Long.MAX_VALUE);
    assertThat(chains).hasSize(starters);
  }

  @Test
  void aSearchEndsWithItsFinalists() {
    SplittableRandom random = new SplittableRandom(1);
    Annealing annealing =
        new Annealing(Samples.of(CROWD, CROWD.channel(), 0, random), random, Progress.NONE);
    assertThat(annealing.search(new SearchBudget(2, 100, 0.01), 1_000_000)).hasSize(2);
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
