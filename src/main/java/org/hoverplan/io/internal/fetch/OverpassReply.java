package org.hoverplan.io.internal.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hoverplan.BadInputException;
import org.hoverplan.io.internal.text.XmlText;

/**
 * Tells a whole reply from a failed one. Overpass sends HTTP 200 before it runs the query, so a
 * timeout arrives as a remark after some of the elements, or as an HTML page.
 */
final class OverpassReply {
  private static final Pattern RUNTIME_ERROR = Pattern.compile("runtime error[^<\\p{Cc}]{0,200}");

  private OverpassReply() {}

  static void requireWhole(Path file) throws IOException {
    String head;
    try (InputStream in = Files.newInputStream(file)) {
      head = new String(in.readNBytes(8192), UTF_8).strip();
    }
    boolean json = head.startsWith("{");
    if (!json && !head.contains("<osm")) {
      refuseError(head);
      throw notAMap();
    }
    try (InputStream in = Files.newInputStream(file)) {
      if ((json ? countJsonElements(in) : countXmlElements(in)) == 0) {
        throw new BadInputException(
            "OpenStreetMap has no buildings in that area. Check that the longitude comes first.");
      }
    } catch (JsonProcessingException | XMLStreamException e) {
      throw new FetchException("The reply was cut short. Try again, or try a smaller area.", e);
    }
  }

  private static long countJsonElements(InputStream in) throws IOException {
    long count = 0;
    boolean listed = false;
    try (JsonParser json = new JsonFactory().createParser(in)) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String member = json.currentName();
        if (json.nextToken() == JsonToken.START_ARRAY && member.equals("elements")) {
          listed = true;
          for (; json.nextToken() != JsonToken.END_ARRAY; count++) {
            json.skipChildren();
          }
        } else if (member.equals("remark")) {
          refuseError(json.getText());
        }
        json.skipChildren();
      }
    }
    if (!listed) {
      throw notAMap();
    }
    return count;
  }

  private static long countXmlElements(InputStream in) throws XMLStreamException {
    XMLStreamReader xml = XmlText.factory().createXMLStreamReader(in);
    long count = 0;
    while (xml.hasNext()) {
      String element = xml.next() == XMLStreamReader.START_ELEMENT ? xml.getLocalName() : "";
      if (element.equals("remark")) {
        refuseError(xml.getElementText());
      }
      count += element.equals("way") ? 1 : 0;
    }
    return count;
  }

  private static void refuseError(String text) {
    Matcher error = RUNTIME_ERROR.matcher(text);
    if (error.find()) {
      throw new FetchException(
          "Overpass gave up: \"" + error.group().strip() + "\". Try later, or try a smaller area.");
    }
  }

  private static FetchException notAMap() {
    return new FetchException("The server sent no map data. Try later, or check --overpass-url.");
  }
}
