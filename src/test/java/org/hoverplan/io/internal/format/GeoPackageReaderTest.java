package org.hoverplan.io.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeoPackageReaderTest {
  /** Windows gives a share's server as the host of its URI, which SQLite refuses. */
  @ParameterizedTest
  @CsvSource({
    "file://server/share/a%20b.gpkg, file:////server/share/a%20b.gpkg",
    "file:///C:/maps/a.gpkg, file:///C:/maps/a.gpkg"
  })
  void aShareGoesInThePath(URI file, String expected) {
    assertThat(GeoPackageReader.sqliteUri(file)).isEqualTo(expected);
  }
}
