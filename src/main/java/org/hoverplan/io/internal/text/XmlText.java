package org.hoverplan.io.internal.text;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams XML with no DTD, so no entity is ever resolved. */
public final class XmlText {

  /** Reads the element at hand, or leaves the reader at its start to have it skipped. */
  public interface Element {
    void read(XMLStreamReader xml) throws XMLStreamException;
  }

  private XmlText() {}

  /** The one set of parser settings for XML from outside. */
  public static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty("jdk.xml.maxElementDepth", TextFiles.NESTING);
    // These count every "&amp;" of a large file, and with no DTD they guard nothing.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    return factory;
  }

  /** Hands over the root element. Faults are thrown with their line. */
  public static void read(Reader text, Element root) throws IOException {
    read(factory(), text, root);
  }

  static void read(XMLInputFactory factory, Reader text, Element root) throws IOException {
    try {
      children(factory.createXMLStreamReader(fromFirstTag(text)), root);
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof IOException failure) {
        throw failure;
      }
      String line = e.getLocation() == null ? "" : "line " + e.getLocation().getLineNumber() + ": ";
      throw new IOException(
          line + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""), e);
    }
  }

  /** Visits the children of the element at hand, and stops at its end. */
  public static void children(XMLStreamReader xml, Element child) throws XMLStreamException {
    while (xml.hasNext() && xml.next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.isStartElement()) {
        child.read(xml);
        if (xml.isStartElement()) {
          children(xml, skipped -> {});
        }
      }
    }
  }

  /** The attribute in any namespace, or an empty string. */
  public static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  /** XML allows no blank line before its declaration, and people paste one. */
  private static Reader fromFirstTag(Reader text) throws IOException {
    PushbackReader in = new PushbackReader(text);
    int first = in.read();
    while (Character.isWhitespace(first)) {
      first = in.read();
    }
    in.unread(first);
    return in;
  }
}
