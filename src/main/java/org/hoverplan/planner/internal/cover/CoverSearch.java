package org.hoverplan.planner.internal.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Can a limited number of sets, so many of each kind, cover every element?
 *
 * <p>A {@link SwapSearch} looks for a cover. If it finds none, {@link BranchAndBound} tries to
 * refute one on the hardest elements alone, which is far cheaper than on all and proves as much.
 * Each cover of those that misses others brings the missed ones in.
 */
public final class CoverSearch {
  /** The answer. */
  public enum Verdict {
    COVERED,
    IMPOSSIBLE,
    /** The work ran out first. */
    UNDECIDED
  }

  private static final int FIRST_ELEMENTS = 48;
  private static final long SWAPS_AN_ELEMENT = 150;

  private final int elements;
  private final int[] allowance;
  private final BooleanSupplier stopped;
  private final List<CoverSet> sets;
  private final SwapSearch swaps;
  private List<CoverSet> cover = List.of();
  private long work;

  /** {@code allowance[kind]} is how many sets of that kind may be used. */
  public CoverSearch(
      int elements, int[] allowance, List<CoverSet> offered, BooleanSupplier stopped) {
    this.elements = elements;
    this.allowance = allowance;
    this.stopped = stopped;
    sets = CoverSet.maximal(offered, CoverSet.all(elements), allowance);
    swaps = new SwapSearch(elements, allowance, sets);
    work = offered.size() * (300L + 2L * elements);
  }

  /** Settles the question, if this much work will do it. A unit is about a nanosecond. */
  public Verdict decide(long workLimit) {
    long usual = SWAPS_AN_ELEMENT * elements * elements;
    Optional<List<CoverSet>> swapped = swaps.run(Math.min(workLimit / 4, usual), stopped);
    if (swapped.isPresent()) {
      cover = swapped.orElseThrow();
      return Verdict.COVERED;
    }
    Map<List<Integer>, CoverSet> whole = new HashMap<>();
    sets.forEach(set -> whole.put(List.of(set.kind, set.name), set));
    int[] hardestFirst = swaps.hardestFirst();
    int[] taken = Arrays.copyOf(hardestFirst, Math.min(elements, FIRST_ELEMENTS));
    while (true) {
      int[] subset = taken;
      BranchAndBound exact =
          new BranchAndBound(subset.length, allowance, workLimit - work(), stopped);
      Verdict verdict = exact.solve(sets.stream().map(set -> set.renumbered(subset)).toList());
      work += exact.work() + 2L * sets.size() * subset.length;
      if (verdict != Verdict.COVERED) {
        return verdict;
      }
      List<CoverSet> found = new ArrayList<>();
      exact.cover().forEach(set -> found.add(whole.get(List.of(set.kind, set.name))));
      int[] missed =
          Arrays.stream(hardestFirst)
              .filter(e -> found.stream().noneMatch(set -> set.holds(e)))
              .toArray();
      if (missed.length == 0) {
        cover = found;
        return Verdict.COVERED;
      }
      taken =
          IntStream.concat(Arrays.stream(taken), Arrays.stream(missed).limit(taken.length / 8 + 1))
              .toArray();
    }
  }

  /** The cover that was found. */
  public List<CoverSet> cover() {
    return cover;
  }

  public long work() {
    return work + swaps.work();
  }
}
