package org.hoverplan.io.internal.raster;

import it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet;
import it.geosolutions.imageio.plugins.tiff.TIFFField;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageMetadata;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.imageio.metadata.IIOMetadata;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffIIOMetadataDecoder;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffMetadata2CRSAdapter;
import org.geotools.util.factory.Hints;
import org.hoverplan.BadInputException;
import org.hoverplan.internal.number.Lengths;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.crs.GeoToolsCrs;

/** What the tags of a GeoTIFF's first image say: where it lies, and what its numbers stand for. */
final class GeoTiffTags {
  private static final int PIXEL_SCALE_TAG = 33550;
  private static final int TIE_POINT_TAG = 33922;
  private static final int GDAL_METADATA_TAG = 42112;
  private static final int GDAL_NO_DATA_TAG = 42113;
  private static final int MODEL_TYPE_KEY = 1024;
  private static final List<Integer> CITATION_KEYS = List.of(3073, 1026, 2049);
  private static final int GEOGRAPHIC_CRS_KEY = 2048;
  private static final int SEMI_MAJOR_AXIS_KEY = 2057;
  private static final int PROJECTED_CRS_KEY = 3072;
  private static final int PROJECTION_KEY = 3074;
  private static final int LINEAR_UNIT_KEY = 3076;
  private static final int ORIGIN_LONGITUDE_KEY = 3080;
  private static final int FALSE_EASTING_KEY = 3082;
  private static final int FALSE_NORTHING_KEY = 3083;
  private static final int CENTRE_LONGITUDE_KEY = 3088;
  private static final int VERTICAL_CRS_KEY = 4096;
  private static final int VERTICAL_UNIT_KEY = 4099;
  private static final String PROJECTED = "1";
  private static final String GEOGRAPHIC = "2";
  private static final String USER_DEFINED = "32767";
  private static final Map<String, String> UNIT_OF_CODE =
      Map.of("9001", "m", "9002", "ft", "9003", "US survey foot", "1033", "cm", "1025", "mm");

  private static final Pattern ESRI_DEFINITION = Pattern.compile("(?s)ESRI PE String = (.*])");
  private static final Pattern FALSE_ORIGIN =
      Pattern.compile("(\"false_(?:east|north)ing\",\\s*)([^\\]]+)");

  private final TIFFImageMetadata fields;
  private final GeoTiffIIOMetadataDecoder geo;

  GeoTiffTags(IIOMetadata metadata) {
    fields = (TIFFImageMetadata) metadata;
    geo = new GeoTiffIIOMetadataDecoder(metadata);
  }

  /** The value of a tag of whole numbers. */
  int integer(int tag, int otherwise) {
    TIFFField field = fields.getTIFFField(tag);
    return field == null ? otherwise : field.getAsInt(0);
  }

  /** The band that says which cells are transparent, or -1. Extra samples follow the first band. */
  int alphaBand() {
    TIFFField extras = fields.getTIFFField(BaselineTIFFTagSet.TAG_EXTRA_SAMPLES);
    int bands = integer(BaselineTIFFTagSet.TAG_SAMPLES_PER_PIXEL, 1);
    for (int extra = 0; extras != null && extra < extras.getCount(); extra++) {
      if (extras.getAsInt(extra) != BaselineTIFFTagSet.EXTRA_SAMPLES_UNSPECIFIED) {
        return bands - extras.getCount() + extra;
      }
    }
    return -1;
  }

  /** From the centres of cells to the CRS. */
  Optional<AffineTransform> fromCells() throws IOException {
    boolean placed = geo.hasModelTrasformation() || (geo.hasTiePoints() && geo.hasPixelScales());
    return placed
        ? Optional.of((AffineTransform) GeoTiffMetadata2CRSAdapter.getRasterToModel(geo))
        : Optional.empty();
  }

  /**
   * The CRS: by its code, or else by the Esri WKT in a citation, or else by the keys that spell it
   * out. Empty if the file names none.
   *
   * @throws BadInputException if it names one that is not understood
   */
  Optional<Crs> crs() {
    String model = key(MODEL_TYPE_KEY);
    boolean geographic =
        model.equals(GEOGRAPHIC)
            || (!model.equals(PROJECTED)
                && key(PROJECTED_CRS_KEY).isEmpty()
                && !(model.equals(USER_DEFINED) && citations().contains("PROJCS")));
    String code = key(geographic ? GEOGRAPHIC_CRS_KEY : PROJECTED_CRS_KEY);
    boolean spelledOut = model.equals(PROJECTED) || model.equals(GEOGRAPHIC);
    List<Supplier<Crs>> readings = new ArrayList<>();
    if (!code.isEmpty() && !code.equals(USER_DEFINED)) {
      readings.add(() -> geographic ? Crs.named(code) : inLinearUnit(Crs.named(code)));
    }
    Matcher esri = ESRI_DEFINITION.matcher(citations());
    if (esri.find()) {
      readings.add(() -> Crs.named(esri.group(1)));
    } else if (!model.equals(GEOGRAPHIC) && citations().contains("Mollweide")) {
      readings.add(0, () -> inLinearUnit(Crs.named(mollweideOfKeys())));
    }
    if (readings.isEmpty() && code.isEmpty() && !spelledOut) {
      return Optional.empty();
    }
    for (Supplier<Crs> reading : readings) {
      try {
        return Optional.of(reading.get());
      } catch (BadInputException notUnderstood) {
        // The file may define it in another way too.
      }
    }
    Hints eastFirst = new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true);
    String wkt =
        GeoToolsCrs.wktOf(
            () -> new GeoTiffMetadata2CRSAdapter(eastFirst).createCoordinateSystem(geo));
    return Optional.of(Crs.named(withOriginInOwnUnit(wkt)));
  }

  /** The name that the file gives its CRS, or its code, for a message. */
  String crsName() {
    String name =
        citations()
            .replaceAll("PCS Name = |ESRI PE String = \\w+\\[\"", "")
            .split("[|\"\n]", -1)[0];
    return name.isBlank() ? key(PROJECTED_CRS_KEY) : name;
  }

  /** The texts that describe the CRS, with a bar after each. */
  private String citations() {
    return CITATION_KEYS.stream()
        .map(this::key)
        .filter(text -> !text.isEmpty())
        .sorted(Comparator.comparing(text -> text.contains("PE String")))
        .collect(Collectors.joining("|"));
  }

  /** A file may put the unit of its coordinates in place of the code's own. */
  private Crs inLinearUnit(Crs crs) {
    return unitOfKey(LINEAR_UNIT_KEY).flatMap(Lengths::unitM).map(crs::inUnit).orElse(crs);
  }

  /** GeoTIFF has no code for this projection, so only a citation can name it. */
  private String mollweideOfKeys() {
    return "+proj=moll +lon_0=%s +x_0=%s +y_0=%s +a=%s"
        .formatted(
            key(key(CENTRE_LONGITUDE_KEY).isEmpty() ? ORIGIN_LONGITUDE_KEY : CENTRE_LONGITUDE_KEY),
            key(FALSE_EASTING_KEY),
            key(FALSE_NORTHING_KEY),
            key(SEMI_MAJOR_AXIS_KEY));
  }

  /**
   * GeoTools takes the false easting and northing of the keys as metres, whatever the file's unit.
   */
  private String withOriginInOwnUnit(String wkt) {
    boolean spelledOut = key(PROJECTION_KEY).isEmpty() || key(PROJECTION_KEY).equals(USER_DEFINED);
    double unitM = spelledOut ? unitOfKey(LINEAR_UNIT_KEY).flatMap(Lengths::unitM).orElse(1.0) : 1;
    return FALSE_ORIGIN
        .matcher(wkt)
        .replaceAll(origin -> origin.group(1) + Double.parseDouble(origin.group(2)) * unitM);
  }

  /** The unit of a band's values: its own, the file's, or that of the vertical CRS. */
  Optional<String> unit(int band) {
    return gdalItem("UNITTYPE", band)
        .or(() -> gdalText("(?i:UNITS?|UNITTYPE)\""))
        .or(() -> unitOfKey(VERTICAL_UNIT_KEY))
        .or(() -> Crs.verticalUnitOf("EPSG:" + key(VERTICAL_CRS_KEY)).map(Lengths::unitName));
  }

  Optional<String> noData() {
    return text(GDAL_NO_DATA_TAG);
  }

  /** Beside a vertical CRS, GeoTIFF gives the scale of values as that of a third axis. */
  double scale(int band) {
    return gdalItem("SCALE", band)
        .map(Double::parseDouble)
        .orElse(scalesZ() ? number(PIXEL_SCALE_TAG, 2) : 1);
  }

  double offset(int band) {
    double ofZ =
        scalesZ()
            ? number(TIE_POINT_TAG, 5) - number(TIE_POINT_TAG, 2) * number(PIXEL_SCALE_TAG, 2)
            : 0;
    return gdalItem("OFFSET", band).map(Double::parseDouble).orElse(ofZ);
  }

  /** An item of GDAL's metadata for a band, counted from 0. */
  Optional<String> gdalItem(String name, int band) {
    return gdalText(name + "\" sample=\"" + band + "\"[^>]*");
  }

  /** The text of the item whose tag ends so, from its name on. */
  private Optional<String> gdalText(String ending) {
    Matcher item =
        Pattern.compile("<Item name=\"" + ending + ">([^<]+)<")
            .matcher(text(GDAL_METADATA_TAG).orElse(""));
    return item.find() ? Optional.of(item.group(1)) : Optional.empty();
  }

  private boolean scalesZ() {
    return !key(VERTICAL_CRS_KEY).isEmpty() && number(PIXEL_SCALE_TAG, 2) != 0;
  }

  private Optional<String> unitOfKey(int key) {
    return Optional.ofNullable(UNIT_OF_CODE.get(key(key)));
  }

  private String key(int key) {
    return geo.hasGeoKey() ? Objects.toString(geo.getGeoKey(key), "") : "";
  }

  private double number(int tag, int index) {
    TIFFField field = fields.getTIFFField(tag);
    return field == null || index >= field.getCount() ? 0 : field.getAsDouble(index);
  }

  private Optional<String> text(int tag) {
    return Optional.ofNullable(fields.getTIFFField(tag))
        .map(field -> field.getValueAsString(0).strip())
        .filter(text -> !text.isEmpty());
  }
}
