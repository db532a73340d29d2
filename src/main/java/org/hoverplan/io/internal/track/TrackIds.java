package org.hoverplan.io.internal.track;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.io.internal.table.Column;

/** Tells whose each row is. A person's id repeats from row to row, and a row's number does not. */
final class TrackIds {
  /** The best come first. */
  private static final List<String> NAMES =
      Stream.of(
              Stream.of(
                  "id",
                  "user_id",
                  "track_id",
                  "person_id",
                  "user",
                  "track",
                  "person",
                  "track_fid",
                  "individual_local_identifier",
                  "mmsi",
                  "imei",
                  "uid",
                  "uuid"),
              Stream.of(
                      "vehicle",
                      "device",
                      "pedestrian",
                      "ped",
                      "agent",
                      "participant",
                      "subject",
                      "walker",
                      "trip",
                      "trajectory",
                      "traj",
                      "tracker")
                  .flatMap(noun -> Stream.of(noun + "_id", noun, noun + "_name")),
              Stream.of("name"))
          .flatMap(names -> names)
          .toList();

  /** These may name a row as well as a person. */
  private static final List<String> VAGUE = List.of("id", "name", "uid", "uuid");

  /** Such as bus_id or CourierID, which may also be the id of a road or a stop. */
  private static final Pattern OTHER =
      Pattern.compile("(?i:.*[^\\p{L}](id|no|nr|name)|id[^\\p{L}].*|folder|label)|.*\\p{Ll}I[dD]");

  private TrackIds() {}

  /**
   * An id for each row. With no column of ids, all are one person's.
   *
   * @param isPossible whether these ids put nobody in two places at once
   */
  static List<String> read(
      String file,
      List<Column> columns,
      double[] timesS,
      Predicate<List<String>> isPossible,
      Consumer<String> warn) {
    List<Column> known = Column.named(columns, NAMES);
    List<Column> others =
        columns.stream()
            .filter(column -> !known.contains(column) && OTHER.matcher(column.name()).matches())
            .toList();
    List<String> onePerson = Collections.nCopies(timesS.length, "1");
    boolean mayBeOne = isPossible.test(onePerson);

    List<Column> ranked = new ArrayList<>(known.stream().filter(TrackIds::repeats).toList());
    others.stream()
        .filter(column -> repeats(column) && (!mayBeOne || interleaves(column, timesS)))
        .forEach(ranked::add);
    known.stream()
        .filter(column -> !repeats(column) && !(mayBeOne && namesRows(column)))
        .forEach(ranked::add);
    // A column that is filled in only here and there holds notes, such as the names of a few
    // points.
    ranked.removeIf(column -> Collections.frequency(column.texts(), "") > column.size() / 2);
    Optional<Column> taken =
        ranked.stream()
            .filter(column -> repeats(column) && isPossible.test(column.texts()))
            .findFirst()
            .or(() -> ranked.stream().findFirst());

    List<Column> rivals =
        Stream.concat(
                known.stream(),
                others.stream()
                    .filter(
                        column -> repeats(column) && (taken.isEmpty() || ranked.contains(column))))
            .filter(
                column ->
                    column.varies() && taken.filter(ids -> groupsAlike(ids, column)).isEmpty())
            .toList();
    if (!rivals.isEmpty()) {
      warn.accept(
          "%s: %s, and %s is not read. If that is wrong, keep one column of ids, and call it person_id."
              .formatted(
                  file,
                  taken
                      .map(ids -> "people are told apart by " + ids.name())
                      .orElse("all rows are taken as one person's"),
                  Column.names(rivals)));
    }
    return taken.map(TrackIds::ids).orElse(onePerson);
  }

  private static List<String> ids(Column column) {
    int empty = column.texts().indexOf("");
    if (empty >= 0) {
      throw column.badCell(empty, "Give each row the id of its person.");
    }
    return column.texts().stream()
        .map(id -> Normalizer.normalize(id, Normalizer.Form.NFC))
        .toList();
  }

  private static boolean repeats(Column column) {
    return Set.copyOf(column.texts()).size() < column.size();
  }

  /**
   * Of a column with no repeats: whether it numbers the rows, as in 501, 502 or "Point 1", "Point
   * 2".
   */
  private static boolean namesRows(Column column) {
    return !Column.named(List.of(column), VAGUE).isEmpty()
        && column.size() > 2
        && column.texts().stream()
            .allMatch(id -> id.isEmpty() || id.chars().anyMatch(Character::isDigit));
  }

  /**
   * Whether, in order of time, the column goes back and forth between its values, as it would
   * between people.
   */
  private static boolean interleaves(Column column, double[] timesS) {
    List<String> inTime =
        IntStream.range(0, timesS.length)
            .boxed()
            .sorted((a, b) -> Double.compare(timesS[a], timesS[b]))
            .map(column::text)
            .toList();
    return IntStream.range(1, inTime.size())
            .filter(i -> !inTime.get(i).equals(inTime.get(i - 1)))
            .count()
        >= Set.copyOf(inTime).size();
  }

  private static boolean groupsAlike(Column first, Column second) {
    long pairs =
        IntStream.range(0, first.size())
            .mapToObj(row -> List.of(first.text(row), second.text(row)))
            .distinct()
            .count();
    return pairs == Set.copyOf(first.texts()).size() && pairs == Set.copyOf(second.texts()).size();
  }
}
