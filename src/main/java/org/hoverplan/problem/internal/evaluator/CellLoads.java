package org.hoverplan.problem.internal.evaluator;

import java.util.Arrays;
import java.util.Objects;
import org.hoverplan.problem.Association;
import org.jspecify.annotations.Nullable;

/** Which cell carries each user, and the room that is left. It never overfills. For one thread. */
final class CellLoads {
  /** A cell that could serve a user, with this much of its band. */
  record Option(int cell, double needHz) {}

  /**
   * What each cell holds. The first cells are drones, which also have a backhaul and share a
   * gateway.
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Capacities(double[] bandHz, double[] backhaulBps, double gatewayBps) {
    boolean isDrone(int cell) {
      return cell < backhaulBps.length;
    }
  }

  final double[] demandBps;

  /** For each user, the cells that could serve it if they were empty, cheapest first. */
  final Option[][] options;

  final Capacities capacities;

  private final @Nullable Option[] taken;
  private final double[] freeHz;
  private final double[] freeBps;
  private final int[][] members;
  private final int[] memberCount;
  private double freeGatewayBps;
  private double servedBps;

  /** Nobody is served at first. */
  CellLoads(double[] demandBps, Option[][] links, Capacities capacities) {
    this.demandBps = demandBps;
    this.capacities = capacities;
    taken = new Option[demandBps.length];
    freeHz = capacities.bandHz().clone();
    freeBps = capacities.backhaulBps().clone();
    freeGatewayBps = capacities.gatewayBps();
    members = new int[freeHz.length][8];
    memberCount = new int[freeHz.length];
    options = new Option[links.length][];
    Arrays.setAll(options, user -> usable(user, links[user]));
  }

  /** The user's present option; null if it is not served. */
  @Nullable Option taken(int user) {
    return taken[user];
  }

  double servedBps() {
    return servedBps;
  }

  /** Each user's cell, or {@link Association#UNSERVED}. */
  int[] cellOfUser() {
    int[] cells = new int[taken.length];
    for (int user = 0; user < cells.length; user++) {
      Option own = taken[user];
      cells[user] = own == null ? Association.UNSERVED : own.cell();
    }
    return cells;
  }

  double freeHz(int cell) {
    return freeHz[cell];
  }

  int memberCount(int cell) {
    return memberCount[cell];
  }

  /** The cell's users are in the order in which they joined. */
  int member(int cell, int place) {
    return members[cell][place];
  }

  /** Whether the user could move there as things stand. */
  boolean fits(int user, Option option) {
    return cellHasRoom(user, option)
        && (!capacities.isDrone(option.cell())
            || isOnDrone(user)
            || demandBps[user] <= freeGatewayBps);
  }

  /** The same, the gateway aside. */
  boolean cellHasRoom(int user, Option option) {
    int cell = option.cell();
    return option.needHz() <= freeHz[cell]
        && (!capacities.isDrone(cell) || demandBps[user] <= freeBps[cell]);
  }

  /** Whether an unserved user would fit there if this member, which holds that option, left. */
  boolean fitsInPlaceOf(int user, Option option, int member, Option held) {
    int cell = option.cell();
    return freeHz[cell] + (held.needHz() - option.needHz()) >= 0
        && (!capacities.isDrone(cell)
            || demandBps[user] - demandBps[member] <= Math.min(freeBps[cell], freeGatewayBps));
  }

  /** Moves the user to an option that fits, or with null lets it go. */
  void move(int user, @Nullable Option to) {
    Option from = taken[user];
    if (from != null) {
      int[] own = members[from.cell()];
      int last = --memberCount[from.cell()];
      int place = last;
      while (own[place] != user) {
        place--;
      }
      System.arraycopy(own, place + 1, own, place, last - place);
      charge(from.cell(), -from.needHz(), -demandBps[user]);
    }
    taken[user] = to;
    if (to != null) {
      int cell = to.cell();
      if (memberCount[cell] == members[cell].length) {
        members[cell] = Arrays.copyOf(members[cell], 2 * memberCount[cell]);
      }
      members[cell][memberCount[cell]++] = user;
      charge(cell, to.needHz(), demandBps[user]);
    }
  }

  /** Every user's option, for {@link #restore}. */
  @Nullable Option[] snapshot() {
    return taken.clone();
  }

  void restore(@Nullable Option[] snapshot) {
    for (int user = 0; user < taken.length; user++) {
      if (!Objects.equals(taken[user], snapshot[user])) {
        move(user, snapshot[user]);
      }
    }
  }

  private boolean isOnDrone(int user) {
    Option own = taken[user];
    return own != null && capacities.isDrone(own.cell());
  }

  private void charge(int cell, double hz, double bps) {
    freeHz[cell] -= hz;
    servedBps += bps;
    if (capacities.isDrone(cell)) {
      freeBps[cell] -= bps;
      freeGatewayBps -= bps;
    }
  }

  /** An insertion sort, since a user has few. */
  private Option[] usable(int user, Option[] links) {
    if (links.length == 1 && fits(user, links[0])) {
      return links;
    }
    Option[] sorted = new Option[links.length];
    int count = 0;
    for (Option link : links) {
      if (fits(user, link)) {
        int place = count++;
        for (; place > 0 && sorted[place - 1].needHz() > link.needHz(); place--) {
          sorted[place] = sorted[place - 1];
        }
        sorted[place] = link;
      }
    }
    return count == sorted.length ? sorted : Arrays.copyOf(sorted, count);
  }
}
