package org.hoverplan.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.hoverplan.io.internal.FileChecksum;
import org.junit.jupiter.api.Test;

class DemoGroundTest {
  /** That of maps/demo.geojson when it had buildings alone, which saved plans hold. */
  private static final String CHECKSUM_WITHOUT_GROUND =
      "1932a8c2a77b6e2d53f3401ac95cb865f77fd751f97ffe0efbb3c1665c9e5631";

  @Test
  void aPlanMadeBeforeTheDemoCityHadGroundStillFindsItsMap() {
    assertThat(FileChecksum.matches(CHECKSUM_WITHOUT_GROUND, Path.of("maps/demo.geojson")))
        .isTrue();
    assertThat(FileChecksum.matches(CHECKSUM_WITHOUT_GROUND, Path.of("maps/urban.geojson")))
        .isFalse();
  }
}
