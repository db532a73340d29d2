package org.hoverplan.io.internal.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hoverplan.BadInputException;
import org.hoverplan.flight.Track;
import org.hoverplan.problem.Instance;
import org.hoverplan.testing.Cities;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrackFileTest {
  private static final Instance TOWN =
      Instances.on(Cities.of(Cities.box("hall", -10, -10, 10, 10, 0, 20)), "users=0");

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      time | 0 | 60 |
      t | 0,5 | 60,5 |
      t | 1.000 | 61.000 |
      Time (min) | 1 | 2 |
      elapsedMs | 0 | 60000 |
      timestamp | 1718000000 | 1718000060 |
      timestamp | 1718000000123 | 1718000060123 |
      ts | 1718000000000000 | 1718000060000000 |
      epoch | 1718000000000000000 | 1718000060000000000 |
      time | 20250601235930 | 20250602000030 |
      time | 20250601T235930Z | 20250602T000030Z |
      time | 45809.586805556 | 45809.5875 | read in days
      time | 23:59:30 | 00:00:30 |
      time | 23:59:30 | 24:00:30 |
      Uhrzeit | 14:05:00,5 | 14:06:00,5 |
      time | 11:59:30 AM | 12:00:30 p.m. |
      time | 2025-06-01 23:59:00 | 2025-06-02 |
      recorded_at | 2025-06-01 14:05:00 UTC | 2025-06-01 14:06:00.000 UTC |
      time | 2025-10-26T02:59:30+02:00 | 2025-10-26T02:00:30+01:00 |
      time | 2025-06-01 14:05:00+02 | 2025-06-01 07:06:00 GMT-5:00 |
      time | 2025-06-01T14:05+02:00[Europe/Paris] | 2025-06-01T12:06Z |
      time | 2025-06-01 14:05:00 +0200 CEST | 2025-06-01 14:06:00 +0200 CEST |
      Date | 6/1/2025 2:05:00 PM | 6/1/2025 2:06:00 PM |
      Date/Time | 5/31/25 11:59 PM | 6/1/25 12:00 AM |
      time | 31/05/2025 23:59 | 01/06/2025 00:00 |
      time | 6/1/2025 23:59 | 6/2/2025 0:00 | read as 2025-06-01 and 2025-06-02
      time | 1/6/2025 23:59 | 2/6/2025 0:00 | read as 2025-06-01 and 2025-06-02
      Zeit | 1.6.2025, 23:59:00 | 2.6.2025, 00:00:00 |
      aika | 1.6.2025 14.05.00 | 1.6.2025 14.06.00 |
      time | 31-MAY-25 23:59 | 01-JUN-25 00:00 |
      time | 31. Mai 2025 23:59 | 1. Juni 2025 00:00 |
      time | June 1, 2025 at 2:05 PM | June 1, 2025 at 2:06 PM |
      time | Sun Jun 01 14:05:00 CEST 2025 | Sun Jun 01 14:06:00 CEST 2025 |
      time | Sun Jun 01 2025 14:05:00 GMT+0200 (Central European Summer Time) | Sun, 01 Jun 2025 12:06:00 GMT |
      time | 2025:06:01 14:05:00 | 2025:06:01 14:06:00 |
      日時 | 2025年6月1日 午前11:59 | 2025年6月1日 午後0:00 |
      date;time | 2025-12-31;23:59:30 | 2026-01-01;00:00:30 |
      date;time | 46022;23:59:30 | 46023;00:00:30 |
      time;Datum | 23:59:30;31.12.2025 | 00:00:30;01.01.2026 |
      time;gps_time | 0;5 | 60;7 | taken from time, and gps_time is not read
      date;time | 2025-12-31;0 | 2026-01-01;60 | date is not read
      """)
  void everySpellingGivesTheSameMinute(String name, String first, String second, String warning)
      throws IOException {
    assertOneWalk(read("id;lon;lat;%s\na;10;50;%s\na;10;50.001;%s".formatted(name, first, second)));
    assertThat(warnings).hasSize(warning == null ? 0 : 1).allMatch(each -> each.contains(warning));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1/6/2025 9:00 | 3/6/2025 9:00 | may have the day or the month first
      13/6/2025 9:00 | 6/14/2025 9:00 | some dates have the day first and some the month
      2025-06-01 9:00 | 2025-02-30 9:00 | line 3: time is '2025-02-30 9:00'. Give a date
      2025-06-01 9:00 | 9:01 | Write all times one way
      9:00 IST | 9:01 BST | give each as an offset
      9:00 | 9:75 | line 3: time is '9:75'
      9:00 | '' | line 3: time is empty
      """)
  void doubtfulTimesAreRefused(String first, String second, String message) {
    assertThatThrownBy(() -> read("lon;lat;time\n10;50;%s\n10;50.001;%s".formatted(first, second)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"08:00, 21:00, 13", "00:01, 23:01, 1", "20:00, 06:00, 10", "14:00, 13:00, 1"})
  void midnightIsPassedOnlyOnEvidence(String first, String second, int hours) throws IOException {
    assertThat(
            read("lon,lat,time\n10,50,%s\n10,50.001,%s".formatted(first, second))
                .get("1")
                .last()
                .timeS())
        .isEqualTo(3600.0 * hours);
  }

  /** Four rows, at 0, 10, 20 and 30 s. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      id,vehicle_id | 1,a 2,b 3,a 4,b | a b | told apart by vehicle_id, and id is not read
      id,vehicle_id | 1,a 2,a 3,a 4,a | a | told apart by vehicle_id
      id,name | 1,Ada 2,Bo 1,Ada 2,Bo | 1 2 |
      id | 1 2 3 4 | 1 | one person's, and id is not read
      user_id | 1 2 3 4 | 1 2 3 4 |
      id | a b c d | a b c d |
      CourierID | a b a b | a b |
      road_id | a a b b | 1 | one person's, and road_id is not read
      speed | 1 2 1 2 | 1 |
      """)
  void peopleAreToldApartByWhatRepeats(String names, String rows, String people, String warning)
      throws IOException {
    StringBuilder text = new StringBuilder("time,lon,lat," + names);
    List<String> cells = List.of(rows.split(" "));
    for (int row = 0; row < cells.size(); row++) {
      text.append("\n%d,10,50.000%d,%s".formatted(10 * row, row, cells.get(row)));
    }
    assertThat(read(text.toString()).keySet()).containsExactly(people.split(" "));
    assertThat(warnings).hasSize(warning == null ? 0 : 1).allMatch(each -> each.contains(warning));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t,WKT\n0,POINT (10 50)\n60,POINT (10 50.001)",
        "t;position\n0;50, 10\n60;50.001, 10",
        "t,lon,lat\n0,10,50\n0,10,50.00001\n60,10,50.001\n60,10,50.001",
        """
    <gpx><wpt lat='50' lon='10.001'><time>2020-01-01T00:00:00Z</time></wpt><trk>
    <trkseg><trkpt lat='50' lon='10'><ele>300</ele><time>2025-06-01T10:00:00Z</time></trkpt><trkpt lat='51' lon='10'/></trkseg>
    <trkseg><trkpt lat='50.001' lon='10'><time>2025-06-01T10:01:00Z</time></trkpt></trkseg></trk></gpx>""",
        """
    <kml><Placemark><name>Start</name><Point><coordinates>10,50</coordinates></Point></Placemark>
    <Placemark><gx:MultiTrack><gx:Track><when>2025-06-01T10:00:00Z</when><when>2025-06-01T10:00:30Z</when><when>2025-06-01T10:01:00Z</when>
    <gx:coord>10 50 300</gx:coord><gx:coord/><gx:coord>10 50.001 300</gx:coord></gx:Track></gx:MultiTrack></Placemark></kml>""",
        """
    <kml><Placemark><TimeStamp><when>2025-06-01T10:00:00Z</when></TimeStamp><Point><coordinates>10,50</coordinates></Point></Placemark>
    <Placemark><TimeSpan><begin>2025-06-01T10:01:00Z</begin></TimeSpan><Point><coordinates>10,50.001</coordinates></Point></Placemark></kml>""",
        """
    {"type":"Feature","properties":{"t":0},"geometry":{"type":"Point","coordinates":[10,50]}}
    {"type":"Feature","properties":{"t":60},"geometry":{"type":"Point","coordinates":[10,50.001]}}""",
        """
    {"type":"Feature","properties":{"coordinateProperties":{"times":["10:00","10:01"]}},
    "geometry":{"type":"LineString","coordinates":[[10,50],[10,50.001]]}}"""
      })
  void everyFormatGivesTheSameWalk(String text) throws IOException {
    assertOneWalk(read(text));
  }

  @Test
  void eachGpxTrackIsAPersonWhateverItsName() throws IOException {
    String track =
        "<trk><name>Walk</name><trkseg><trkpt lat='50' lon='10'><time>2025-06-01T10:00:0%dZ</time></trkpt></trkseg></trk>";
    assertThat(read("<gpx>" + track.formatted(1) + track.formatted(2) + "</gpx>"))
        .containsOnlyKeys("Walk", "Walk 2");
  }

  @ParameterizedTest
  @CsvSource({
    "false, 22, '', 45809.99930555556, 45810",
    "true, 164, dd/mm/yyyy\\ hh:mm, 44347.99930555556, 44348",
    "false, 21, '', 0.9993055555555556, 0",
    "false, 164, [h]:mm:ss, 0.9993055555555556, 1",
    "false, 164, 0\\ \\s, 0, 60"
  })
  void aWorkbooksTimesAreReadByTheirFormat(
      boolean is1904, int formatId, String format, String first, String second) throws IOException {
    String row =
        "<row r='%1$d'><c r='A%1$d' s='1'><v>%2$s</v></c><c r='B%1$d'><v>10</v></c><c r='C%1$d'><v>%3$s</v></c></row>";
    String name = "<c r='%s1' t='inlineStr'><is><t>%s</t></is></c>";
    String type =
        "<Override PartName='/xl/%s.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.%s+xml'/>";
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            "<Types>"
                + type.formatted("workbook", "sheet.main")
                + type.formatted("styles", "styles")
                + "</Types>",
            "xl/workbook.xml",
            "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><workbookPr date1904='%s'/><sheets><sheet name='S' sheetId='1' r:id='r'/></sheets></workbook>"
                .formatted(is1904),
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='r' Target='s.xml'/></Relationships>",
            "xl/styles.xml",
            "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='%s'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='%d'/></cellXfs></styleSheet>"
                .formatted(format, formatId),
            "xl/s.xml",
            "<worksheet><sheetData><row r='1'>"
                + name.formatted("A", "time")
                + name.formatted("B", "lon")
                + name.formatted("C", "lat")
                + "</row>"
                + row.formatted(2, first, "50")
                + row.formatted(3, second, "50.001")
                + "</sheetData></worksheet>");
    Path file = folder.resolve("tracks.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    assertOneWalk(TrackFile.read(file, null, TOWN, warnings::add));
    assertThat(warnings).isEmpty();
  }

  /** A thousandth of a degree northwards, in a minute. */
  private static void assertOneWalk(Map<String, Track> tracks) {
    assertThat(tracks).hasSize(1);
    Track track = tracks.values().iterator().next();
    assertThat(track.fixes()).hasSize(2);
    assertThat(track.last().timeS()).isCloseTo(60, within(1e-3));
    assertThat(track.at(60).y() - track.at(0).y()).isCloseTo(111.2, within(0.1));
    assertThat(track.at(0).z()).isEqualTo(1.5);
  }

  private Map<String, Track> read(String text) throws IOException {
    return TrackFile.read(
        Files.writeString(folder.resolve("tracks"), text), null, TOWN, warnings::add);
  }
}
