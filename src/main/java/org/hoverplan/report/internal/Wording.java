package org.hoverplan.report.internal;

import java.util.Locale;

/** Counts and phrases for running text. */
final class Wording {
  private Wording() {}

  /** With commas between thousands. */
  static String whole(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  static String whole(double count) {
    return whole(Math.round(count));
  }

  static String people(long count) {
    return whole(count) + (count == 1 ? " person" : " people");
  }

  static String capitalised(String phrase) {
    return phrase.isEmpty()
        ? phrase
        : Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1);
  }
}
