package org.hoverplan.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;
import org.hoverplan.city.Building;
import org.hoverplan.city.City;
import org.hoverplan.city.GeoBox;
import org.hoverplan.io.internal.table.PointFile;
import org.hoverplan.io.internal.track.TrackFile;
import org.hoverplan.testing.Cities;
import org.hoverplan.testing.Instances;
import org.hoverplan.testing.Requires;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The maps are pyarrow's; make-parquet.py beside them says what they hold. */
class GeoParquetTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"snappy", "zstd", "geoarrow", "tags"})
  void everyLayoutGivesTheSameBuildings(String name) {
    List<Building> buildings =
        Sketch.buildings(Maps.read(MapCasesTest.CASES.resolve(name + ".parquet")));
    assertThat(buildings)
        .extracting(Building::id, Building::topHeightM)
        .containsExactly(tuple("a", 12.5), tuple("b", 11.0), tuple("c", 30.0), tuple("d", 7.0));
    // 28.68 m x 44.49 m, less a courtyard of a sixteenth of that.
    assertThat(buildings.get(0).footprint().getArea()).isCloseTo(1196, within(1.0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"snappy", "zstd", "geoarrow", "tags"})
  void aRowGroupOutsideTheAreaIsNeverRead(String name) throws IOException {
    byte[] bytes = Files.readAllBytes(MapCasesTest.CASES.resolve(name + ".parquet"));
    Arrays.fill(bytes, 4, 100, (byte) 0xff);
    Path file = Files.write(folder.resolve("a.parquet"), bytes);
    assertThatThrownBy(() -> Maps.read(file)).hasMessageContaining("damaged");
    City east =
        Maps.read(file, MapOptions.defaults().withArea(GeoBox.parse("11,50,11.0005,50.001")));
    assertThat(Sketch.buildings(east)).extracting(Building::id).containsExactly("c", "d");
  }

  @Test
  void overtureHasItsPublishedCountsAndCredit() {
    LoadedMap map = Maps.load(Requires.shared("maps/overture.parquet"), MapOptions.defaults());
    assertThat(map.city().buildingCount()).isEqualTo(100);
    assertThat(map.heightsNote()).contains("39 from height");
    assertThat(map.city().frame().originLon()).isCloseTo(7.396, within(0.01));
    assertThat(map.city().credit()).contains("Overture");
  }

  @Test
  void pointsAreUsersOrTracks() throws IOException {
    Path file = points();

    assertThat(PointFile.read(file, null, null).points())
        .extracting(PointFile.Point::lon, PointFile.Point::lat)
        .containsExactly(tuple(10.0, 50.0), tuple(10.001, 50.0));
    assertThat(
            TrackFile.read(file, null, Instances.on(Cities.of(), "area=400"), warning -> {})
                .values())
        .extracting(track -> track.last().timeS())
        .containsExactly(60.0);
  }

  /** Two WKB points, a minute apart in microseconds, as GeoPandas types a time. */
  private Path points() throws IOException {
    ByteBuffer places = ByteBuffer.allocate(50).order(ByteOrder.LITTLE_ENDIAN);
    ByteBuffer times = ByteBuffer.allocate(16).order(ByteOrder.LITTLE_ENDIAN);
    for (int row = 0; row < 2; row++) {
      places.putInt(21).put((byte) 1).putInt(1).putDouble(10 + row * 0.001).putDouble(50);
      times.putLong((1_748_786_700L + 60L * row) * 1_000_000);
    }
    List<SchemaElement> schema =
        List.of(
            new SchemaElement("schema").setNum_children(2),
            new SchemaElement("geometry").setType(Type.BYTE_ARRAY),
            new SchemaElement("time")
                .setType(Type.INT64)
                .setConverted_type(ConvertedType.TIMESTAMP_MICROS));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes("PAR1".getBytes(UTF_8));
    List<ColumnChunk> chunks = new ArrayList<>();
    for (byte[] page : List.of(places.array(), times.array())) {
      SchemaElement column =
          schema.get(1 + chunks.size()).setRepetition_type(FieldRepetitionType.REQUIRED);
      int start = out.size();
      Util.writePageHeader(
          new PageHeader(PageType.DATA_PAGE, page.length, page.length)
              .setData_page_header(
                  new DataPageHeader(2, Encoding.PLAIN, Encoding.RLE, Encoding.RLE)),
          out);
      out.writeBytes(page);
      int size = out.size() - start;
      chunks.add(
          new ColumnChunk(start)
              .setMeta_data(
                  new ColumnMetaData(
                      column.getType(),
                      List.of(Encoding.PLAIN),
                      List.of(column.getName()),
                      CompressionCodec.UNCOMPRESSED,
                      2,
                      size,
                      size,
                      start)));
    }
    int footer = out.size();
    String geo =
        "{\"primary_column\":\"geometry\",\"columns\":{\"geometry\":{\"encoding\":\"WKB\",\"geometry_types\":[\"Point\"]}}}";
    Util.writeFileMetaData(
        new FileMetaData(1, schema, 2, List.of(new RowGroup(chunks, footer, 2)))
            .setKey_value_metadata(List.of(new KeyValue("geo").setValue(geo))),
        out);
    out.writeBytes(
        ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN).putInt(out.size() - footer).array());
    out.writeBytes("PAR1".getBytes(UTF_8));
    return Files.write(folder.resolve("people.parquet"), out.toByteArray());
  }
}
