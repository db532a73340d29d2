package org.hoverplan.io.internal.table;

import java.util.List;
import java.util.Optional;
import org.hoverplan.io.internal.feature.Role;
import org.jspecify.annotations.Nullable;

/**
 * What one kind of point asks of {@link PointFile} beyond the usual. An object serves one reading.
 */
public interface PointRules {
  PointRules USUAL = new PointRules() {};

  /**
   * The usual rules, for points of this name, such as "users", in a layer with a name like these.
   */
  static PointRules of(String noun, String likelyLayers) {
    return new PointRules() {
      @Override
      public Role role() {
        return Role.oneLayer(noun, Role.Shape.POINTS, likelyLayers);
      }
    };
  }

  /** Which layer of a vector file is read, and what messages call its points. */
  default Role role() {
    return Role.oneLayer("points", Role.Shape.POINTS, "user|people|point");
  }

  /**
   * What the start of a text tells.
   *
   * @param missingHeader the line that a table with no header is to be read under, or null
   * @param isWgs84 whether its format rules out any other CRS
   * @param takesShapes whether a line or polygon counts as the point at its middle
   */
  record Layout(@Nullable String missingHeader, boolean isWgs84, boolean takesShapes) {
    public static final Layout USUAL = new Layout(null, false, false);
  }

  /**
   * Whether points have times. GPX and KML then give their tracks, and a line its timed vertices.
   */
  default boolean readsTracks() {
    return false;
  }

  /** Whether a workbook's sheet, which has positions, has the other columns that are needed. */
  default boolean suits(Header header) {
    return true;
  }

  default Layout layoutOf(String head) {
    return Layout.USUAL;
  }

  /** Whether a feature with these properties is looked at any further. */
  default boolean wants(Row properties) {
    return true;
  }

  /** The row to keep in this one's place, if any. It is asked as the file streams by. */
  default Optional<LocatedRow> adapt(LocatedRow row) {
    return Optional.of(row);
  }

  /** The rows' ids, given those that the usual columns hold. An empty one is a row's number. */
  default List<String> ids(List<Row> rows, List<String> usual) {
    return usual;
  }

  /** Called when the file has been read, to refuse it in better words than "no points". */
  default void ifNoneKept() {}
}
