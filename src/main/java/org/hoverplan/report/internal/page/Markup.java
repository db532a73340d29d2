package org.hoverplan.report.internal.page;

import java.util.Base64;
import java.util.stream.Stream;
import org.hoverplan.internal.Decimals;

/** Puts text and pictures safely into HTML and SVG. */
public final class Markup {
  private Markup() {}

  /** Fit for an element or a quoted attribute. */
  public static String escape(String text) {
    return printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** XML allows no control characters, even escaped. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\n]]", " ");
  }

  public static String shortened(String text, int mostChars) {
    return text.codePointCount(0, text.length()) <= mostChars
        ? text
        : text.substring(0, text.offsetByCodePoints(0, mostChars - 1)) + "…";
  }

  /** A line of markup, with numbers to one decimal place. */
  public static String line(String template, Object... values) {
    Object[] texts =
        Stream.of(values).map(v -> v instanceof Double n ? Decimals.places(n, 1) : v).toArray();
    return template.formatted(texts) + '\n';
  }

  public static String dataUri(byte[] png) {
    return "data:image/png;base64," + Base64.getEncoder().encodeToString(png);
  }
}
