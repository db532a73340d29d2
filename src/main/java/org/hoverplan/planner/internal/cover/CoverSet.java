package org.hoverplan.planner.internal.cover;

import java.util.ArrayList;
import java.util.List;

/** A set that a cover may use: its elements as bits, its kind, and the caller's name for it. */
public final class CoverSet {
  final long[] bits;
  public final int kind;
  public final int name;
  final int size;

  public CoverSet(long[] bits, int kind, int name) {
    this.bits = bits;
    this.kind = kind;
    this.name = name;
    size = count(bits);
  }

  boolean holds(int element) {
    return (bits[element >> 6] & (1L << element)) != 0;
  }

  /** The set of these elements alone, numbered by their place in the array. */
  CoverSet renumbered(int[] elements) {
    long[] kept = new long[(elements.length + 63) / 64];
    for (int i = 0; i < elements.length; i++) {
      kept[i >> 6] |= holds(elements[i]) ? 1L << i : 0;
    }
    return new CoverSet(kept, kind, name);
  }

  /** The bits 0 to count - 1. */
  static long[] all(int count) {
    long[] bits = new long[(count + 63) / 64];
    for (int element = 0; element < count; element++) {
      bits[element >> 6] |= 1L << element;
    }
    return bits;
  }

  static int count(long[] bits) {
    int count = 0;
    for (long word : bits) {
      count += Long.bitCount(word);
    }
    return count;
  }

  static int[] members(long[] bits) {
    int[] members = new int[count(bits)];
    int next = 0;
    for (int word = 0; word < bits.length; word++) {
      for (long rest = bits[word]; rest != 0; rest &= rest - 1) {
        members[next++] = 64 * word + Long.numberOfTrailingZeros(rest);
      }
    }
    return members;
  }

  /**
   * The sets of the kinds that are left, cut down to the open elements, without those that another
   * of their kind contains. A cover loses nothing by that.
   */
  static List<CoverSet> maximal(List<CoverSet> offered, long[] open, int[] left) {
    CoverSet[] cut = new CoverSet[offered.size()];
    int[] firstOfSize = new int[count(open) + 2];
    for (int s = 0; s < cut.length; s++) {
      CoverSet set = offered.get(s);
      long[] bits = new long[open.length];
      for (int word = 0; word < bits.length; word++) {
        bits[word] = set.bits[word] & open[word];
      }
      cut[s] = new CoverSet(bits, set.kind, set.name);
      firstOfSize[cut[s].size + 1]++;
    }
    for (int size = 1; size < firstOfSize.length; size++) {
      firstOfSize[size] += firstOfSize[size - 1];
    }
    CoverSet[] bySize = new CoverSet[cut.length];
    for (CoverSet set : cut) {
      bySize[firstOfSize[set.size]++] = set;
    }
    // Each block tells which of 64 kept sets hold each element, and which are of each kind.
    int kindRow = 64 * open.length;
    List<long[]> blocks = new ArrayList<>();
    List<CoverSet> kept = new ArrayList<>();
    for (int s = bySize.length - 1; s >= 0 && bySize[s].size > 0; s--) {
      CoverSet set = bySize[s];
      if (left[set.kind] > 0 && !set.isInsideAny(blocks, kindRow)) {
        if (kept.size() % 64 == 0) {
          blocks.add(new long[kindRow + left.length]);
        }
        long[] block = blocks.get(blocks.size() - 1);
        for (int element : members(set.bits)) {
          block[element] |= 1L << kept.size();
        }
        block[kindRow + set.kind] |= 1L << kept.size();
        kept.add(set);
      }
    }
    return kept;
  }

  private boolean isInsideAny(List<long[]> blocks, int kindRow) {
    for (long[] block : blocks) {
      long supersets = block[kindRow + kind];
      for (int word = 0; word < bits.length; word++) {
        for (long rest = bits[word]; rest != 0 && supersets != 0; rest &= rest - 1) {
          supersets &= block[64 * word + Long.numberOfTrailingZeros(rest)];
        }
      }
      if (supersets != 0) {
        return true;
      }
    }
    return false;
  }
}
