package org.hoverplan.study.internal.calibration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Seeds;

/**
 * Splits readings for spatial block cross-validation. Neighbouring readings are alike, so those in
 * one square of ground are always held out together.
 *
 * @param sideM the squares' width
 * @param foldOfPlace from 0 to {@code folds} - 1
 */
record GroundBlocks(double sideM, int folds, List<Integer> foldOfPlace) {
  private static final int FOLDS = 5;
  private static final double WIDEST_M = 100;
  private static final double NARROWEST_M = 10;

  private record Block(long column, long row) {}

  /**
   * Deals the squares to the folds in a random order. The squares are halved until there are at
   * least two for each fold.
   *
   * @throws BadInputException if all the places are in one spot
   */
  static GroundBlocks of(List<Point3> places, long seed) {
    double sideM = WIDEST_M;
    while (blocksOf(places, sideM).distinct().count() < 2 * FOLDS && sideM / 2 >= NARROWEST_M) {
      sideM /= 2;
    }
    List<Block> blocks =
        new ArrayList<>(
            blocksOf(places, sideM)
                .distinct()
                .sorted(Comparator.comparingLong(Block::row).thenComparingLong(Block::column))
                .toList());
    if (blocks.size() < 2) {
      throw new BadInputException(
          "The readings were all taken within a few metres, so no fit can be tested. Add readings from other places.");
    }
    Collections.shuffle(blocks, new Random(Seeds.stream(seed, "folds").nextLong()));
    Map<Block, Integer> foldOfBlock = new HashMap<>();
    blocks.forEach(block -> foldOfBlock.put(block, foldOfBlock.size() % FOLDS));
    return new GroundBlocks(
        sideM,
        Math.min(FOLDS, blocks.size()),
        blocksOf(places, sideM)
            .map(block -> Objects.requireNonNull(foldOfBlock.get(block)))
            .toList());
  }

  private static Stream<Block> blocksOf(List<Point3> places, double sideM) {
    return places.stream()
        .map(
            place ->
                new Block(
                    (long) Math.floor(place.x() / sideM), (long) Math.floor(place.y() / sideM)));
  }

  int[] inFold(int fold) {
    return IntStream.range(0, foldOfPlace.size()).filter(i -> foldOfPlace.get(i) == fold).toArray();
  }

  int[] outsideFold(int fold) {
    return IntStream.range(0, foldOfPlace.size()).filter(i -> foldOfPlace.get(i) != fold).toArray();
  }
}
