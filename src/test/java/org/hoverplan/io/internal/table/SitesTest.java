package org.hoverplan.io.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.city.City;
import org.hoverplan.testing.Cities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SitesTest {
  private static final City CITY = Cities.of(Cities.box("hall", -10, -10, 10, 10, 0, 20));
  private static final String FEATURE =
      "{\"type\":\"Feature\",\"id\":\"a\",\"properties\":{\"Height\":3.048,\"demand_bps\":1500000},"
          + "\"geometry\":{\"type\":\"Point\",\"coordinates\":[-73.5,40.25,12]}}";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,lon,lat,height_m,demand_bps\na,-73.5,40.25,3.048,1.5e6",
        "sep=;\r\nID;Long;Latitude;Height (m);Demand\r\na;-73,5;40,25;3,048;1.500.000\r\n;;;;\r\n",
        "Survey, \"June\n\nlat\tlng\tnote\tid\theight_ft\tdemand_mbps\n40.25\t−73.5\t\ta\t10\t1.5\n",
        "id, lon, lat, height_m, demand_bps,\n a , \"-73,5\", \"40,25\", 10 ft, \"1,500,000\",\n",
        "id  lon    lat height demand_kbps\r# a comment\ra 286.5  40.25 3.048m 1,500\r",
        "name|lon|lat|height_m|demand_bps\na|73°30'W|40°15'00\"N|3.048|1.5 Mbit/s\n\u001a",
        "X,Y,id,height_m,demand_bps\n-73.5,40.25,a,3.048,1 500 000\nX,Y,id,height_m,demand_bps",
        "WKT,id,height_m,demand_bps\n\"POINT (-73.5 40.25)\",a,3.048,1500000",
        "{\"type\":\"FeatureCollection\",\"features\":[" + FEATURE + "]}",
        "\u001e" + FEATURE + "\n"
      })
  void everySpellingGivesTheSameSite(String text) throws IOException {
    List<Site> sites = read(text);
    assertThat(sites).hasSize(1);
    Site site = sites.get(0);
    assertThat(site.id()).isEqualTo("a");
    assertThat(site.lon()).isEqualTo(-73.5);
    assertThat(site.lat()).isEqualTo(40.25);
    assertThat(site.number("height_m")).hasValueCloseTo(3.048, within(1e-12));
    assertThat(site.number("demand_bps")).hasValue(1.5e6);
    assertThat(site.number("quota")).isEmpty();
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("id,a,b\n1,2,3", "no header row with lon and lat"),
        arguments("id,lon,lat\n", "holds no points"),
        arguments("title\nid,lon,lat\n\na,ten,50", "line 4: lon is 'ten'"),
        arguments("id,lon,lat\na,10", "line 2: lat is empty"),
        arguments("id,lon,lat\na,35.6,139.7", "seem swapped"),
        arguments("id,lon,lat\na,10,5,50,5", "line 2 has 5 cells"),
        arguments("id,lon,lat\na,10,50\n\"b,10,50", "line 3: a quotation mark"),
        arguments("id,lon,lat\na,10,50\na,11,50", "line 3: the id 'a' is already taken"),
        arguments("id,lon,lat,lon\na,10,50,11", "second column"),
        arguments("id,x,y\na,500000,4000000", "users_crs"),
        arguments("lon,lat,height_m\n10,50,-2", "height_m is '-2'"),
        arguments("lon,lat,height_m\n10,50,NaN", "height_m is 'NaN'"),
        arguments("{\"features\":[" + FEATURE, "cut short"),
        arguments("{\"features\":[null]}", "feature 1 is no point"),
        arguments(FEATURE.replace("Point", "Polygon"), "feature 1 is no point"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultIsNamedWithItsPlace(String text, String message) {
    assertThatThrownBy(() -> read(text).forEach(site -> site.number("height_m")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("sites.csv", message);
  }

  @Test
  void sitesWithoutIdsAreNumbered() throws IOException {
    assertThat(read("name,lon,lat\ncafe,1,2\ncafe,3,4"))
        .extracting(Site::id)
        .containsExactly("1", "2");
  }

  @Test
  void projectedPointsTakeTheGivenSystem() throws IOException {
    // Zone 32 has its central meridian at 9 degrees east, with a false easting of 500 km.
    Path file = Files.writeString(folder.resolve("utm.csv"), "id;x;y\na;500.000,0;0");
    Site site = Sites.read(file, "EPSG:32632").get(0);
    assertThat(new double[] {site.lon(), site.lat()})
        .containsExactly(new double[] {9, 0}, within(1e-9));
  }

  @Test
  void doubtfulSitesAreReportedById() throws IOException {
    String text = "id,lon,lat,height_m\nin,10,50,\nroof,10,50,20\nfar,10.1,50,\nCafé,50,10,";
    List<Site> sites =
        Sites.read(Files.writeString(folder.resolve("a.csv"), text, ISO_8859_1), null);
    assertThat(SiteChecks.warnings("user", sites, CITY, 1.5))
        .satisfiesExactly(
            warning -> assertThat(warning).contains("swapped: Café."),
            warning -> assertThat(warning).contains("off the map", ": far."),
            warning -> assertThat(warning).contains("inside a building", ": in (in hall)."),
            warning -> assertThat(warning).contains("Windows-1252: Café."));
  }

  @Test
  void aFileFromElsewhereIsRefused() {
    assertThatThrownBy(() -> SiteChecks.warnings("user", read("lon,lat\n50,10"), CITY, 1.5))
        .hasMessageContaining("seem swapped");
    assertThatThrownBy(() -> SiteChecks.warnings("user", read("lon,lat\n-170,50"), CITY, 1.5))
        .hasMessageContaining("belongs to this map");
  }

  @Test
  void linksAreReadWithBothEnds() throws IOException {
    Path file = folder.resolve("links.csv");
    Files.writeString(file, "Lat 1;Lon 1;Height 1 (m);lat2;lon2;height2_m\n50;10,5;1,5;51;11;90");
    assertThat(LinkFile.read(file))
        .containsExactly(new LinkFile.Link("1", 10.5, 50, 1.5, 11, 51, 90));
    Files.writeString(file, "id,lon1,lat1,h1,lon2,lat2,h2\na,1,2,3,4,5,6\nTotal,1,2,3,4,5,6");
    assertThatThrownBy(() -> LinkFile.read(file)).hasMessageContaining("line 3: id is 'Total'");
  }

  @Test
  void textNeverBecomesAFormulaAndReadsBack() throws IOException {
    StringBuilder text = new StringBuilder();
    CsvWriter csv = new CsvWriter(text, "id", "lon", "lat", "note");
    csv.row("=1+1", -73.5, "-40.25", null);
    csv.row("-a;=\"b\"", 1e-7, -4, Double.NaN);
    assertThat(text.toString())
        .isEqualTo("id,lon,lat,note\n'=1+1,-73.5,-40.25,\n\"'-a;=\"\"b\"\"\",0.0000001,-4,\n");
    assertThat(read(text.toString())).extracting(Site::id).containsExactly("=1+1", "-a;=\"b\"");
  }

  private List<Site> read(String text) throws IOException {
    return Sites.read(Files.writeString(folder.resolve("sites.csv"), text), null);
  }
}
