package org.hoverplan.io.internal.crs;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Map;
import java.util.function.Function;

/** Rewrites PROJJSON, which GeoParquet uses, as the WKT 2 that it mirrors member for member. */
final class ProjJson {
  private static final Map<String, Double> UNITS =
      Map.of("metre", 1.0, "degree", Math.PI / 180, "unity", 1.0);

  private ProjJson() {}

  /** Throws {@link IllegalArgumentException} if the text is no JSON. */
  static String toWkt2(String text) {
    try {
      return crs(new ObjectMapper().readTree(text), "");
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException(e);
    }
  }

  private static String crs(JsonNode crs, String prefix) {
    if (crs.has("components")) {
      return node("COMPOUNDCRS", crs, each(crs.path("components"), part -> crs(part, "")));
    }
    if (crs.has("source_crs")) {
      JsonNode shift = crs.path("transformation");
      return "BOUNDCRS[SOURCECRS["
          + crs(crs.path("source_crs"), "")
          + "],"
          + node(
              "ABRIDGEDTRANSFORMATION",
              shift,
              node("METHOD", shift.path("method"), "")
                  + each(shift.path("parameters"), ProjJson::shiftParameter))
          + "]";
    }
    String axes =
        each(
            crs.path("coordinate_system").path("axis"),
            axis -> node("AXIS", axis, unit(axis.path("unit"))));
    if (crs.path("type").asText().equals("VerticalCRS")) {
      return node("VERTCRS", crs, axes);
    }
    if (crs.has("base_crs")) {
      JsonNode conversion = crs.path("conversion");
      String parameters =
          each(
              conversion.path("parameters"),
              parameter -> node("PARAMETER", parameter, measure(parameter)));
      return node(
          "PROJCRS",
          crs,
          crs(crs.path("base_crs"), "BASE")
              + ","
              + node(
                  "CONVERSION",
                  conversion,
                  node("METHOD", conversion.path("method"), "") + parameters)
              + axes);
    }
    JsonNode datum = crs.path(crs.has("datum") ? "datum" : "datum_ensemble");
    JsonNode meridian = datum.path("prime_meridian");
    String primem =
        meridian.isMissingNode()
            ? ""
            : "," + node("PRIMEM", meridian, measure(meridian.path("longitude")));
    return node(
        prefix + "GEOGCRS",
        crs,
        node("DATUM", datum, ellipsoid(datum.path("ellipsoid"))) + primem + axes);
  }

  /** WKT gives the scale of a datum shift as a ratio, not in parts per million. */
  private static String shiftParameter(JsonNode parameter) {
    double value = parameter.path("value").asDouble();
    return node(
        "PARAMETER",
        parameter,
        String.valueOf(
            parameter.path("name").asText().startsWith("Scale") ? 1 + value / 1e6 : value));
  }

  private static String ellipsoid(JsonNode ellipsoid) {
    double majorM = metres(ellipsoid.path(ellipsoid.has("radius") ? "radius" : "semi_major_axis"));
    double inverseFlattening =
        ellipsoid.has("semi_minor_axis")
            ? majorM / (majorM - metres(ellipsoid.path("semi_minor_axis")))
            : ellipsoid.path("inverse_flattening").asDouble();
    return node("ELLIPSOID", ellipsoid, majorM + "," + inverseFlattening);
  }

  private static double metres(JsonNode length) {
    return length.isObject()
        ? length.path("value").asDouble() * size(length.path("unit"))
        : length.asDouble();
  }

  private static String measure(JsonNode measure) {
    return measure.isObject()
        ? measure.path("value").asDouble() + "," + unit(measure.path("unit"))
        : String.valueOf(measure.asDouble());
  }

  private static String unit(JsonNode unit) {
    return "UNIT[\"unit\"," + size(unit) + "]";
  }

  private static double size(JsonNode unit) {
    return unit.path("conversion_factor").asDouble(UNITS.getOrDefault(unit.asText(), 1.0));
  }

  private static String each(JsonNode array, Function<JsonNode, String> writer) {
    StringBuilder text = new StringBuilder();
    array.forEach(element -> text.append(',').append(writer.apply(element)));
    return text.toString();
  }

  /** {@link WktNode} takes any run of commas as one. */
  private static String node(String keyword, JsonNode object, String content) {
    JsonNode id = object.has("id") ? object.path("id") : object.path("ids").path(0);
    String code =
        id.isMissingNode()
            ? ""
            : ",ID["
                + Wkt2.quoted(id.path("authority").asText())
                + ","
                + Wkt2.quoted(id.path("code").asText())
                + "]";
    return keyword + "[" + Wkt2.quoted(object.path("name").asText()) + "," + content + code + "]";
  }
}
