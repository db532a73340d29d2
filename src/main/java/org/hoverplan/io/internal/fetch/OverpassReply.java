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
import org.hoverplan.io.internal.text.JsonText;
import org.hoverplan.io.internal.text.XmlText;

/**
 * Tells a whole reply from a failed one. Overpass sends HTTP 200 before it runs the query, so a
 * timeout arrives as a remark after some of the elements, or as an HTML page.
 */
final class OverpassReply {
  private static final Pattern RUNTIME_ERROR = Pattern.compile("runtime error[^<\\p{Cc}]{0,200}");

  private OverpassReply() {}

  /** What a reply has been seen to hold. */
  private static final class Contents {
    boolean isEmpty = true;
    boolean hasTags;
    boolean hasBuildings;

    void tag(String key) {
      hasTags = true;
      hasBuildings |= key.equals("building") || key.equals("building:part");
    }
  }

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
      Contents contents = json ? jsonContents(in) : xmlContents(in);
      if (contents.isEmpty || (contents.hasTags && !contents.hasBuildings)) {
        throw new BadInputException(
            "OpenStreetMap has no buildings in that area. Check that the longitude comes first.");
      }
    } catch (JsonProcessingException | XMLStreamException e) {
      throw new FetchException("The reply was cut short. Try again, or try a smaller area.", e);
    }
  }

  private static Contents jsonContents(InputStream in) throws IOException {
    Contents contents = new Contents();
    boolean listed = false;
    try (JsonParser json = new JsonFactory().createParser(in)) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String member = json.currentName();
        if (json.nextToken() == JsonToken.START_ARRAY && member.equals("elements")) {
          listed = true;
          JsonText.elements(
              json,
              () -> {
                contents.isEmpty = false;
                JsonText.members(
                    json,
                    name -> {
                      if (name.equals("tags")) {
                        JsonText.members(json, contents::tag);
                      }
                    });
              });
        } else if (member.equals("remark")) {
          refuseError(json.getText());
        }
        json.skipChildren();
      }
    }
    if (!listed) {
      throw notAMap();
    }
    return contents;
  }

  private static Contents xmlContents(InputStream in) throws XMLStreamException {
    XMLStreamReader xml = XmlText.factory().createXMLStreamReader(in);
    Contents contents = new Contents();
    while (xml.hasNext()) {
      String element = xml.next() == XMLStreamReader.START_ELEMENT ? xml.getLocalName() : "";
      if (element.equals("remark")) {
        refuseError(xml.getElementText());
      } else if (element.equals("tag")) {
        contents.tag(XmlText.attribute(xml, "k"));
      }
      contents.isEmpty &= !element.equals("way");
    }
    return contents;
  }

  /** Overpass turns down a query that it has had too often of late, with any status. */
  static void refuseRepeat(String page) {
    if (page.contains("duplicate_query")) {
      throw new FetchException(
          "The server is busy, and will not take the same query again yet. Wait %d minutes, or try another server."
              .formatted(OverpassQuery.TIMEOUT_S / 60));
    }
  }

  private static void refuseError(String text) {
    refuseRepeat(text);
    Matcher error = RUNTIME_ERROR.matcher(text);
    if (error.find()) {
      throw new FetchException(
          "Overpass gave up: \"" + error.group().strip() + "\". Try later, or try a smaller area.");
    }
  }

  private static FetchException notAMap() {
    return new FetchException("The server sent no map data. Try later, or check its address.");
  }
}
