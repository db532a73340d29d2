package org.hoverplan.io.internal.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.hoverplan.internal.number.NumberColumn;

/** Streams JSON, or a sequence of it, with the slips that editors and scripts leave. */
public final class JsonText {
  /** The attribute that holds the times of a line's vertices, one to a line of text. */
  public static final String VERTEX_TIMES = "vertex times";

  private static final Set<String> LISTS_OF_TIMES =
      Set.of("coordTimes", "times", "time", "timestamps", "datetimes");

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(TextFiles.NESTING).build())
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .enable(
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .build();

  /** Reads one value, at whose first token the parser stands, up to its last token. */
  public interface Member {
    void read(String name) throws IOException;
  }

  /** Likewise for an element of an array. */
  public interface Element {
    void read() throws IOException;
  }

  private JsonText() {}

  /** The parser owns the reader. */
  public static JsonParser parser(Reader text) throws IOException {
    return FACTORY.createParser(new WithoutSeparators(text));
  }

  /** Visits the members of the object at hand. Whatever is not read, or no object, is skipped. */
  public static void members(JsonParser json, Member member) throws IOException {
    if (json.currentToken() != JsonToken.START_OBJECT) {
      json.skipChildren();
      return;
    }
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      json.nextToken();
      member.read(name);
      json.skipChildren();
    }
  }

  /** Visits the elements of the array at hand, in the same way. */
  public static void elements(JsonParser json, Element element) throws IOException {
    if (json.currentToken() != JsonToken.START_ARRAY) {
      json.skipChildren();
      return;
    }
    while (json.nextToken() != JsonToken.END_ARRAY) {
      element.read();
      json.skipChildren();
    }
  }

  /** The value at hand as text; empty for null, an array or an object. */
  public static String text(JsonParser json) throws IOException {
    return json.getValueAsString("");
  }

  /** The value at hand as a number, quoted or not, or else NaN. */
  public static double number(JsonParser json) throws IOException {
    return json.currentToken().isNumeric() || json.currentToken() == JsonToken.VALUE_STRING
        ? json.getValueAsDouble(Double.NaN)
        : Double.NaN;
  }

  /** Adds an object's plain members, and those of a "tags" object within it. */
  public static void attributes(JsonParser json, Map<String, String> into) throws IOException {
    members(
        json,
        name -> {
          if ((name.equals("tags") || name.equals("coordinateProperties"))
              && json.currentToken() == JsonToken.START_OBJECT) {
            attributes(json, into);
          } else if (json.currentToken() == JsonToken.START_ARRAY
              && LISTS_OF_TIMES.contains(name)) {
            StringJoiner times = new StringJoiner("\n");
            flatten(json, times);
            into.put(VERTEX_TIMES, times.toString());
          } else if (json.currentToken().isScalarValue()) {
            String value =
                json.currentToken().isNumeric() ? NumberColumn.typed(text(json)) : text(json);
            into.merge(name, value, (first, second) -> second.isEmpty() ? first : second);
          }
        });
  }

  private static void flatten(JsonParser json, StringJoiner into) throws IOException {
    if (json.currentToken() == JsonToken.START_ARRAY) {
      elements(json, () -> flatten(json, into));
    } else {
      into.add(text(json));
    }
  }

  /** Blanks the record separators of RFC 8142, and the end-of-file mark of DOS. */
  private static final class WithoutSeparators extends FilterReader {
    WithoutSeparators(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
      int count = super.read(target, offset, length);
      for (int i = offset; i < offset + count; i++) {
        target[i] = target[i] == 0x1e || target[i] == 0x1a ? ' ' : target[i];
      }
      return count;
    }
  }

  /** Whether a text, less leading space, begins with an object or with a comment. */
  public static boolean beginsAnObject(String head) {
    return head.startsWith("{") || head.startsWith("//") || head.startsWith("/*");
  }
}
