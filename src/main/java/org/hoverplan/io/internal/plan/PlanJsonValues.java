package org.hoverplan.io.internal.plan;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Decimals;

/** The JSON of plan files, with numbers that are the same text on every JDK. */
final class PlanJsonValues {
  /**
   * About a micrometre: a reopened plan has the same links, and typed degrees come back as typed.
   */
  private static final int DEGREE_PLACES = 11;

  private static final int METRE_PLACES = 7;
  private static final int FIGURE_DIGITS = 12;

  static final ObjectMapper MAPPER =
      new ObjectMapper().enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN);

  private PlanJsonValues() {}

  static JsonNode figure(double value) {
    return number(Decimals.digits(value, FIGURE_DIGITS));
  }

  static JsonNode exact(double value) {
    return number(Decimals.exact(value));
  }

  static ArrayNode lonLat(City city, double x, double y) {
    double[] lonLat = city.frame().toLonLat(x, y);
    return MAPPER
        .createArrayNode()
        .add(number(Decimals.places(lonLat[0], DEGREE_PLACES)))
        .add(number(Decimals.places(lonLat[1], DEGREE_PLACES)));
  }

  /** Adds lon, lat and height_m. */
  static ObjectNode place(ObjectNode node, City city, Point3 point) {
    ArrayNode lonLat = lonLat(city, point.x(), point.y());
    node.set("lon", lonLat.get(0));
    node.set("lat", lonLat.get(1));
    node.set("height_m", height(city, point));
    return node;
  }

  static JsonNode height(City city, Point3 point) {
    return number(Decimals.places(city.heightOf(point), METRE_PLACES));
  }

  static void write(JsonNode root, Path file) throws IOException {
    DefaultPrettyPrinter printer =
        new DefaultPrettyPrinter(
                Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
            .withObjectIndenter(new DefaultIndenter("  ", "\n"));
    try (Writer out = Files.newBufferedWriter(file)) {
      MAPPER.writer(printer).without(JsonGenerator.Feature.AUTO_CLOSE_TARGET).writeValue(out, root);
      out.write('\n');
    }
  }

  private static JsonNode number(String text) {
    return new DecimalNode(new BigDecimal(text));
  }
}
