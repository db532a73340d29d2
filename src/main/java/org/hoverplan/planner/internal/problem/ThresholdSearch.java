package org.hoverplan.planner.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.hoverplan.Progress;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Parallel;
import org.hoverplan.planner.internal.cover.CoverSearch;
import org.hoverplan.planner.internal.cover.CoverSet;
import org.hoverplan.planner.internal.search.Candidates;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.internal.evaluator.RelayEvaluator;

/**
 * The best relay positions among candidates. A drone at a candidate covers the users whose two hops
 * both beat a threshold, and the optimum is the highest threshold at which the fleet covers all.
 * Bisection narrows it; the last steps ask only whether anything beats the best plan in hand.
 */
public final class ThresholdSearch {
  private static final double NARROW = 1.02;

  private final Candidates candidates;
  private final RelayEvaluator relay;
  private final int users;
  private final int drones;

  /** Drones of equal power and bandwidth are one kind, and interchangeable. */
  private final List<List<Integer>> kinds;

  private final double[] snrPerGain;
  private final double[][] backhaulSnr;

  private BiConsumer<List<Point3>, Double> listener = (positions, objective) -> {};
  private int[] best;
  private double reached;
  private double bound;
  private long spent;

  /** There is at least one user, one drone and one candidate. */
  public ThresholdSearch(Instance instance, Candidates candidates) {
    this.candidates = candidates;
    relay = new RelayEvaluator(instance);
    users = instance.users().size();
    drones = instance.drones().size();
    Map<List<Double>, List<Integer>> alike = new LinkedHashMap<>();
    for (int index = 0; index < drones; index++) {
      Drone drone = instance.drones().get(index);
      alike
          .computeIfAbsent(List.of(drone.powerDbm(), drone.bandwidthHz()), key -> new ArrayList<>())
          .add(index);
    }
    kinds = List.copyOf(alike.values());
    snrPerGain = kinds.stream().mapToDouble(kind -> relay.accessSnr(kind.get(0), 1)).toArray();
    backhaulSnr = new double[kinds.size()][candidates.size()];
    for (int k = 0; k < kinds.size(); k++) {
      int drone = kinds.get(k).get(0);
      double[] snr = backhaulSnr[k];
      Parallel.forEach(snr.length, c -> snr[c] = relay.backhaulSnr(drone, candidates.position(c)));
    }
    best = new int[drones];
    reached = worstSnr(best);
    bound = loneUserBound();
  }

  /** Starts from the plan whose positions are the last of the candidates. */
  public ThresholdSearch fromLast() {
    adopt(IntStream.range(candidates.size() - drones, candidates.size()).toArray());
    return this;
  }

  /** Hears of each better plan, with its objective. */
  public ThresholdSearch telling(BiConsumer<List<Point3>, Double> listener) {
    this.listener = listener;
    return this;
  }

  /** Brings the best plan and the bound together, as far as this much work allows. */
  public ThresholdSearch run(long work, Progress progress) {
    // Higher thresholds are easier to refute, so the search stays above any that it gave up on.
    double undecided = 0;
    long workLeft = work;
    while (bound > Math.max(reached, NARROW * undecided)
        && workLeft > 0
        && !progress.stopRequested()) {
      // The plan in hand is often the optimum, and one question settles that.
      boolean probe = undecided < reached && (workLeft == work || bound < NARROW * reached);
      double threshold = probe ? reached : Math.sqrt(Math.max(reached, undecided) * bound);
      CoverSearch search = ask(threshold, progress);
      switch (search.decide(probe ? workLeft / 3 * 2 : workLeft / 3)) {
        case COVERED -> adopt(assign(search.cover()));
        case IMPOSSIBLE -> bound = threshold;
        case UNDECIDED -> undecided = threshold;
      }
      workLeft -= search.work();
      progress.report("Searching covers", work - workLeft, work);
    }
    spent += work - workLeft;
    return this;
  }

  /** The work done so far. */
  public long work() {
    return spent;
  }

  /** The best plan found. */
  public List<Point3> positions() {
    return Arrays.stream(best).mapToObj(candidates::position).toList();
  }

  /** Its worst user, in bit/s/Hz. */
  public double objective() {
    return relay.spectralEfficiency(reached);
  }

  /** What no choice of candidates beats, in bit/s/Hz. */
  public double bound() {
    return relay.spectralEfficiency(Math.max(reached, bound) * (1 + Candidates.ROUNDING));
  }

  public boolean isOptimal() {
    return bound <= reached;
  }

  private void adopt(int[] candidateOf) {
    best = candidateOf;
    reached = worstSnr(best);
    listener.accept(positions(), objective());
  }

  private CoverSearch ask(double threshold, Progress progress) {
    int[] allowance = kinds.stream().mapToInt(List::size).toArray();
    return new CoverSearch(users, allowance, choices(threshold), progress::stopRequested);
  }

  private double snr(int kind, int user, int candidate) {
    return Math.min(
        snrPerGain[kind] * candidates.gain(user, candidate), backhaulSnr[kind][candidate]);
  }

  private double worstSnr(int[] candidateOf) {
    double worst = Double.POSITIVE_INFINITY;
    for (int user = 0; user < users; user++) {
      double own = 0;
      for (int kind = 0; kind < kinds.size(); kind++) {
        for (int drone : kinds.get(kind)) {
          own = Math.max(own, snr(kind, user, candidateOf[drone]));
        }
      }
      worst = Math.min(worst, own);
    }
    return Math.max(worst, Double.MIN_NORMAL);
  }

  /** No user does better than with the best candidate to itself. */
  private double loneUserBound() {
    double[] alone = new double[users];
    Parallel.forEach(
        users,
        user -> {
          double own = 0;
          for (int kind = 0; kind < kinds.size(); kind++) {
            for (int c = 0; c < candidates.size(); c++) {
              own = Math.max(own, snr(kind, user, c));
            }
          }
          alone[user] = own;
        });
    return Arrays.stream(alone).min().orElseThrow();
  }

  /** Whom each candidate covers strictly above the threshold. */
  private List<CoverSet> choices(double threshold) {
    List<CoverSet> choices = new ArrayList<>();
    int words = (users + 63) / 64;
    for (int kind = 0; kind < kinds.size(); kind++) {
      long[][] covered = new long[words][candidates.size()];
      double scale = snrPerGain[kind];
      Parallel.forEach(
          words,
          word -> {
            for (int user = 64 * word; user < Math.min(users, 64 * word + 64); user++) {
              for (int c = 0; c < candidates.size(); c++) {
                covered[word][c] |= scale * candidates.gain(user, c) > threshold ? 1L << user : 0;
              }
            }
          });
      for (int c = 0; c < candidates.size(); c++) {
        if (backhaulSnr[kind][c] > threshold) {
          long[] bits = new long[words];
          for (int word = 0; word < words; word++) {
            bits[word] = covered[word][c];
          }
          choices.add(new CoverSet(bits, kind, c));
        }
      }
    }
    return choices;
  }

  /** Drones that the cover does not need go where they do most for the worst user. */
  private int[] assign(List<CoverSet> cover) {
    int[] candidateOf = new int[drones];
    int[] used = new int[kinds.size()];
    double[] served = new double[users];
    for (CoverSet choice : cover) {
      place(choice.kind, choice.name, candidateOf, used, served);
    }
    for (int kind = 0; kind < kinds.size(); kind++) {
      while (used[kind] < kinds.get(kind).size()) {
        int worst =
            IntStream.range(0, users).reduce((a, b) -> served[b] < served[a] ? b : a).orElseThrow();
        int nearest = 0;
        for (int c = 1; c < candidates.size(); c++) {
          nearest = snr(kind, worst, c) > snr(kind, worst, nearest) ? c : nearest;
        }
        place(kind, nearest, candidateOf, used, served);
      }
    }
    return candidateOf;
  }

  private void place(int kind, int candidate, int[] candidateOf, int[] used, double[] served) {
    candidateOf[kinds.get(kind).get(used[kind]++)] = candidate;
    Arrays.setAll(served, user -> Math.max(served[user], snr(kind, user, candidate)));
  }
}
