package org.hoverplan.io.internal.raster;

import it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet;
import it.geosolutions.imageio.plugins.tiff.TIFFField;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageMetadata;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageReaderSpi;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.image.Raster;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import org.hoverplan.BadInputException;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.source.SourceFile;

/** One band of a GeoTIFF, less the cells that its no-data value, alpha band or mask leaves out. */
final class GeoTiffTile implements RasterTile {
  private static final Pattern HEIGHT_BAND = Pattern.compile("(?i)height|elev|\\bd[est]m\\b");
  private static final Set<Integer> READ_COMPRESSIONS = Set.of(1, 5, 8, 32773, 32946, 50000);
  private static final Map<Integer, String> OTHER_COMPRESSIONS =
      Map.of(
          7, "JPEG", 34887, "LERC", 34925, "LZMA", 50001, "WebP", 50002, "JPEG XL", 52546,
          "JPEG XL");
  private static final int FULL_SIZE_MASK = 4;
  private static final int MOST_IMAGES = 64;

  private final SourceFile file;
  private final Layout layout;
  private final int band;
  private final int alphaBand;
  private final int bits;
  private final int sampleFormat;
  private final float noData;
  private final double scale;
  private final double offset;

  private interface Reading<T> {
    T from(ImageReader reader) throws IOException;
  }

  GeoTiffTile(SourceFile file, List<String> warnings) throws IOException {
    this.file = file;
    GeoTiffTags tags = with(file, reader -> new GeoTiffTags(reader.getImageMetadata(0)));
    RasterSidecars sidecars = new RasterSidecars(file);
    int columns = tags.integer(BaselineTIFFTagSet.TAG_IMAGE_WIDTH, 0);
    int rows = tags.integer(BaselineTIFFTagSet.TAG_IMAGE_LENGTH, 0);
    bits = tags.integer(BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE, 1);
    sampleFormat = tags.integer(BaselineTIFFTagSet.TAG_SAMPLE_FORMAT, 1);
    alphaBand = tags.alphaBand();
    band = band(tags, warnings);
    requireDecodable(tags);
    Optional<AffineTransform> fromCells = sidecars.overridingTransform();
    fromCells = fromCells.isPresent() ? fromCells : tags.fromCells();
    fromCells = fromCells.isPresent() ? fromCells : sidecars.worldFile();
    AffineTransform toCells;
    try {
      toCells =
          fromCells
              .orElseThrow(
                  () ->
                      new BadInputException(
                          file.name()
                              + " does not say where it lies. Keep its .tfw or .aux.xml beside it, or export it as a GeoTIFF."))
              .createInverse();
    } catch (NoninvertibleTransformException e) {
      throw new IOException("its cells have no size", e);
    }
    Optional<Crs> crs = sidecars.crs(tags::crs, tags.crsName());
    String unit = sidecars.auxiliary("UnitType").or(() -> tags.unit(band)).orElse("");
    layout = new Layout(file.name(), crs, toCells, columns, rows, unit);
    noData =
        sidecars
            .auxiliary("NoDataValue")
            .or(tags::noData)
            .map(GeoTiffTile::noData)
            .orElse(Float.NaN);
    scale = sidecars.auxiliary("Scale").map(Double::parseDouble).orElse(tags.scale(band));
    offset = sidecars.auxiliary("Offset").map(Double::parseDouble).orElse(tags.offset(band));
  }

  static boolean accepts(SourceFile file) {
    return Stream.of("II*\0", "II+\0", "MM\0*", "MM\0+").anyMatch(file::startsWith)
        && !file.extension().matches("ovr|msk");
  }

  /** The only band of data, or the one described as heights, or else the first. */
  private int band(GeoTiffTags tags, List<String> warnings) {
    int bands = tags.integer(BaselineTIFFTagSet.TAG_SAMPLES_PER_PIXEL, 1) - (alphaBand < 0 ? 0 : 1);
    if (bands > 2 && bits <= 8) {
      throw new BadInputException(
          file.name() + " is a picture, with several bands. Give one band of values.");
    }
    for (int each = 0; each < bands; each++) {
      if (tags.gdalItem("DESCRIPTION", each).filter(HEIGHT_BAND.asPredicate()).isPresent()) {
        return each;
      }
    }
    if (bands > 1) {
      warnings.add(file.name() + " has " + bands + " bands, and the first is read.");
    }
    return 0;
  }

  private void requireDecodable(GeoTiffTags tags) {
    int compression = tags.integer(BaselineTIFFTagSet.TAG_COMPRESSION, 1);
    boolean predicted = tags.integer(BaselineTIFFTagSet.TAG_PREDICTOR, 1) != 1;
    boolean isFloat = sampleFormat == BaselineTIFFTagSet.SAMPLE_FORMAT_FLOATING_POINT;
    if (!READ_COMPRESSIONS.contains(compression)) {
      throw unread(
          "is compressed with "
              + OTHER_COMPRESSIONS.getOrDefault(compression, "method " + compression));
    }
    if (isFloat
        ? bits == 24 || (bits == 16 && predicted)
        : bits > 32 || Integer.bitCount(bits) > 1 || sampleFormat > 4) {
      throw unread("holds numbers of " + bits + " bits in a form");
    }
  }

  private BadInputException unread(String what) {
    return new BadInputException(
        "%s %s%s Hoverplan does not read. Convert it with: %s"
            .formatted(
                file.name(),
                what,
                what.endsWith("form") ? " that" : ", which",
                RasterMosaic.conversion(file)));
  }

  /** GDAL writes "nan" and "-inf", which need no value since they are never finite. */
  private static float noData(String text) {
    try {
      return (float) Double.parseDouble(text.replace(',', '.'));
    } catch (NumberFormatException notFinite) {
      return Float.NaN;
    }
  }

  @Override
  public Layout layout() {
    return layout;
  }

  @Override
  public float[] read(Rectangle window, int step) throws IOException {
    Raster raster = with(file, reader -> decode(reader, 0, window, step));
    float[] values = samples(raster, band);
    Optional<Raster> mask = mask(window, step);
    float[] opacity =
        mask.isPresent()
            ? samples(mask.get(), 0)
            : alphaBand < 0 ? null : samples(raster, alphaBand);
    for (int i = 0; i < values.length; i++) {
      float value = stored(values[i]);
      boolean missing =
          value == noData || !Float.isFinite(value) || (opacity != null && opacity[i] == 0);
      values[i] = missing ? Float.NaN : (float) (value * scale + offset);
    }
    return values;
  }

  /**
   * The decoder has no signed bytes, unsigned 32-bit integers or IEEE 754 half-precision floats.
   */
  private float stored(float decoded) {
    if (sampleFormat == BaselineTIFFTagSet.SAMPLE_FORMAT_FLOATING_POINT && bits == 16) {
      int half = (int) decoded;
      int exponent = (half >> 10) & 31;
      float size =
          exponent == 31
              ? Float.NaN
              : Math.scalb(
                  (float) ((half & 1023) + (exponent == 0 ? 0 : 1024)), Math.max(exponent, 1) - 25);
      return (half & 0x8000) == 0 ? size : -size;
    }
    if (sampleFormat == BaselineTIFFTagSet.SAMPLE_FORMAT_SIGNED_INTEGER && bits == 8) {
      return (byte) (int) decoded;
    }
    boolean unsigned = sampleFormat == BaselineTIFFTagSet.SAMPLE_FORMAT_UNSIGNED_INTEGER;
    return unsigned && decoded < 0 ? decoded + 0x1p32f : decoded;
  }

  /** GDAL keeps a mask as a further image, or in a .msk file. */
  private Optional<Raster> mask(Rectangle window, int step) throws IOException {
    Optional<SourceFile> beside = file.sibling(file.extension() + ".msk");
    if (beside.isPresent()) {
      return Optional.of(with(beside.get(), reader -> decode(reader, 0, window, step)));
    }
    return with(
        file,
        reader -> {
          int images = Math.min(MOST_IMAGES, reader.getNumImages(true));
          for (int image = 1; image < images; image++) {
            TIFFField kind =
                ((TIFFImageMetadata) reader.getImageMetadata(image))
                    .getTIFFField(BaselineTIFFTagSet.TAG_NEW_SUBFILE_TYPE);
            if (kind != null && kind.getAsInt(0) == FULL_SIZE_MASK) {
              return Optional.of(decode(reader, image, window, step));
            }
          }
          return Optional.empty();
        });
  }

  private static float[] samples(Raster raster, int band) {
    return raster.getSamples(0, 0, raster.getWidth(), raster.getHeight(), band, (float[]) null);
  }

  private static Raster decode(ImageReader reader, int image, Rectangle window, int step)
      throws IOException {
    ImageReadParam part = reader.getDefaultReadParam();
    part.setSourceRegion(window);
    part.setSourceSubsampling(step, step, 0, 0);
    // The decoder only warns of strips that a cut file lacks, and gives zeros for them.
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
    Raster raster = reader.read(image, part).getRaster();
    if (warnings.stream().anyMatch(warning -> warning.contains("truncated"))) {
      throw new EOFException();
    }
    return raster;
  }

  /** Opens the file for one piece of work, so that a mosaic of many tiles holds none open. */
  private static <T> T with(SourceFile file, Reading<T> work) throws IOException {
    ImageReader reader = new TIFFImageReaderSpi().createReaderInstance();
    try (FileImageInputStream stream = new FileImageInputStream(file.path().toFile())) {
      reader.setInput(stream);
      return work.from(reader);
    } catch (RuntimeException | LinkageError e) {
      throw new BadInputException(
          "%s cannot be decoded (%s). If GDAL reads it, convert it with: %s"
              .formatted(
                  file.name(),
                  Objects.toString(e.getMessage(), "no reason is given"),
                  RasterMosaic.conversion(file)),
          e);
    } finally {
      reader.dispose();
    }
  }
}
