package org.hoverplan.io.internal.ground;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;

/** Joins lines end to end. Unlike JTS's LineMerger, it carries on where two rings touch. */
final class LineChains {
  private final List<Coordinate[]> lines;
  private final boolean[] used;
  private final Map<Coordinate, List<Integer>> linesAtEnd = new HashMap<>();
  private final boolean directed;

  private LineChains(List<Coordinate[]> lines, boolean directed) {
    this.lines = lines;
    this.directed = directed;
    used = new boolean[lines.size()];
    for (int i = 0; i < used.length; i++) {
      Coordinate[] line = lines.get(i);
      if (!isClosed(line)) {
        linesAtEnd.computeIfAbsent(line[0], end -> new ArrayList<>(2)).add(i);
        linesAtEnd.computeIfAbsent(line[line.length - 1], end -> new ArrayList<>(2)).add(i);
      }
    }
  }

  /** Each chain closes or has two loose ends. Directed lines are never turned round. */
  static List<Coordinate[]> join(List<Coordinate[]> lines, boolean directed) {
    LineChains chains = new LineChains(lines, directed);
    List<Coordinate[]> joined = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (!chains.used[i]) {
        joined.add(chains.chainThrough(i));
      }
    }
    return joined;
  }

  static boolean isClosed(Coordinate[] line) {
    return line[0].equals2D(line[line.length - 1]);
  }

  private Coordinate[] chainThrough(int line) {
    used[line] = true;
    if (isClosed(lines.get(line))) {
      return lines.get(line);
    }
    List<Coordinate> chain = new ArrayList<>(Arrays.asList(lines.get(line)));
    for (boolean forwards : new boolean[] {true, false}) {
      boolean grown = true;
      while (grown && !chain.get(0).equals2D(chain.get(chain.size() - 1))) {
        grown = extend(chain, forwards);
      }
      Collections.reverse(chain);
    }
    return chain.toArray(Coordinate[]::new);
  }

  /** Appends an unused line that ends where the chain does, if there is one. */
  private boolean extend(List<Coordinate> chain, boolean forwards) {
    Coordinate end = chain.get(chain.size() - 1);
    for (int candidate : linesAtEnd.getOrDefault(end, List.of())) {
      Coordinate[] line = lines.get(candidate);
      boolean startsHere = line[0].equals2D(end);
      if (!used[candidate] && (!directed || startsHere == forwards)) {
        used[candidate] = true;
        for (int i = 1; i < line.length; i++) {
          chain.add(line[startsHere ? i : line.length - 1 - i]);
        }
        return true;
      }
    }
    return false;
  }
}
