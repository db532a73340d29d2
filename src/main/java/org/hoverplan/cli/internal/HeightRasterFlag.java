package org.hoverplan.cli.internal;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag of a raster of building heights, which has another name where --heights is taken. */
public abstract class HeightRasterFlag {
  private static final String HELP =
      "A GeoTIFF of building heights above the ground or, with --terrain, of the surface.";

  abstract @Nullable String file();

  static final class Usual extends HeightRasterFlag {
    @Option(names = "--heights", paramLabel = "FILE", description = HELP)
    private @Nullable String file;

    @Override
    @Nullable String file() {
      return file;
    }
  }

  /** For a command whose --heights are those of the drones. */
  public static final class Renamed extends HeightRasterFlag {
    @Option(names = "--building-heights", paramLabel = "FILE", description = HELP)
    private @Nullable String file;

    @Override
    @Nullable String file() {
      return file;
    }
  }
}
