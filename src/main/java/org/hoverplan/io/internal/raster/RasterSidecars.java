package org.hoverplan.io.internal.raster;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hoverplan.BadInputException;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.source.ReadFailures;
import org.hoverplan.io.internal.source.SourceFile;
import org.hoverplan.io.internal.text.XmlText;

/** What the small files beside a raster say of it: GDAL's .aux.xml, a world file and a .prj. */
final class RasterSidecars {

  private final SourceFile file;

  /** The texts of the .aux.xml's own elements and of its first band's, by element name. */
  private final Map<String, String> auxiliary = new HashMap<>();

  RasterSidecars(SourceFile file) throws IOException {
    this.file = file;
    Optional<SourceFile> xml = file.sibling(file.extension() + ".aux.xml");
    if (xml.isPresent()) {
      try (Reader text = xml.get().text()) {
        XmlText.read(text, this::collect);
      } catch (IOException e) {
        throw ReadFailures.damaged(xml.get().name(), e);
      }
    }
  }

  private void collect(XMLStreamReader xml) throws XMLStreamException {
    switch (xml.getLocalName()) {
      case "SRS", "WKT", "GeoTransform", "NoDataValue", "Scale", "Offset", "UnitType" ->
          auxiliary.putIfAbsent(xml.getLocalName(), xml.getElementText().strip());
      case "PAMRasterBand" -> {
        if (XmlText.attribute(xml, "band").equals("1")) {
          XmlText.children(xml, this::collect);
        }
      }
      default -> XmlText.children(xml, this::collect);
    }
  }

  /** The text of an element of the .aux.xml, such as "NoDataValue". */
  Optional<String> auxiliary(String element) {
    return Optional.ofNullable(auxiliary.get(element)).filter(text -> !text.isEmpty());
  }

  /**
   * The CRS of the .aux.xml, which overrides the raster's own as it does in GDAL; or else the
   * raster's own; or else that of the .prj. Empty if none of them names one.
   *
   * @param ownName what the raster calls its own, for the message if that is not understood
   */
  Optional<Crs> crs(Supplier<Optional<Crs>> own, String ownName) {
    Optional<String> overriding = auxiliary("SRS").or(() -> auxiliary("WKT"));
    if (overriding.isPresent()) {
      return overriding.map(text -> named(text, "in its .aux.xml"));
    }
    Optional<String> projection =
        file.sibling("prj").map(SourceFile::head).filter(text -> !text.isEmpty());
    Optional<Crs> crs = Optional.empty();
    try {
      crs = own.get();
    } catch (BadInputException e) {
      if (projection.isEmpty()) {
        throw notUnderstood(ownName.isBlank() ? "with no name" : ownName, e);
      }
    }
    return crs.or(() -> projection.map(text -> named(text, "in its .prj")));
  }

  private Crs named(String text, String where) {
    try {
      return Crs.named(text);
    } catch (BadInputException e) {
      throw notUnderstood(where, e);
    }
  }

  private BadInputException notUnderstood(String which, BadInputException cause) {
    return new BadInputException(
        "%s has a CRS (%s) that Hoverplan does not understand, so its cells cannot be placed. Convert it with: gdalwarp -t_srs EPSG:4326 \"%s\" converted.tif"
            .formatted(file.name(), which, file.gdalName()),
        cause);
  }

  /** From the centres of cells to the CRS, by the .aux.xml, which counts from their corners. */
  Optional<AffineTransform> overridingTransform() throws IOException {
    Optional<String> text = auxiliary("GeoTransform");
    if (text.isEmpty()) {
      return Optional.empty();
    }
    double[] t = sixNumbers(text.get().split("[,\\s]+"), "the GeoTransform of its .aux.xml");
    AffineTransform fromCells = new AffineTransform(t[1], t[4], t[2], t[5], t[0], t[3]);
    fromCells.translate(0.5, 0.5);
    return Optional.of(fromCells);
  }

  /** From the centres of cells to the CRS, by the world file. */
  Optional<AffineTransform> worldFile() throws IOException {
    Optional<SourceFile> world =
        Stream.of("tfw", "tifw", "tiffw", "wld")
            .flatMap(name -> file.sibling(name).stream())
            .findFirst();
    if (world.isEmpty()) {
      return Optional.empty();
    }
    String[] words = world.get().head().replace(',', '.').split("\\s+");
    return Optional.of(new AffineTransform(sixNumbers(words, "its world file")));
  }

  private static double[] sixNumbers(String[] words, String where) throws IOException {
    try {
      if (words.length >= 6) {
        return Arrays.stream(words, 0, 6).mapToDouble(Double::parseDouble).toArray();
      }
    } catch (NumberFormatException e) {
      throw new IOException(where + " holds text that is no number", e);
    }
    throw new IOException(where + " does not hold six numbers");
  }
}
