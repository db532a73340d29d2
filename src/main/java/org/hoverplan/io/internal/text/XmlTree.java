package org.hoverplan.io.internal.text;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * One small XML element with all that is inside it, such as a placemark of a large file. Names are
 * without their prefixes, which KML from the wild often fails to declare.
 *
 * @param text the element's own characters, without the white space around them
 */
public record XmlTree(
    String name, Map<String, String> attributes, String text, List<XmlTree> children) {
  /** Streams a document, and hands over each outermost element that has one of these names. */
  public static void forEach(Reader document, Set<String> names, Consumer<XmlTree> action)
      throws IOException {
    XMLInputFactory factory = XmlText.factory();
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    XmlText.read(factory, document, root -> search(root, names, action));
  }

  /** The attribute's value, or an empty string. */
  public String attribute(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  /** The text of the first child of this name, or an empty string. */
  public String textOf(String child) {
    return children.stream()
        .filter(each -> each.name.equals(child))
        .map(XmlTree::text)
        .findFirst()
        .orElse("");
  }

  /** The outermost elements below this one that have one of these names, in document order. */
  public Stream<XmlTree> find(String... names) {
    return children.stream()
        .flatMap(
            child ->
                Arrays.asList(names).contains(child.name) ? Stream.of(child) : child.find(names));
  }

  private static void search(XMLStreamReader xml, Set<String> names, Consumer<XmlTree> action)
      throws XMLStreamException {
    if (names.contains(nameOf(xml))) {
      action.accept(read(xml));
    } else {
      XmlText.children(xml, child -> search(child, names, action));
    }
  }

  private static XmlTree read(XMLStreamReader xml) throws XMLStreamException {
    String name = nameOf(xml);
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i).strip());
    }
    StringBuilder text = new StringBuilder();
    List<XmlTree> children = new ArrayList<>();
    while (xml.next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.isStartElement()) {
        children.add(read(xml));
      } else if (xml.isCharacters() || xml.getEventType() == XMLStreamConstants.CDATA) {
        text.append(xml.getText());
      }
    }
    return new XmlTree(name, attributes, text.toString().strip(), children);
  }

  private static String nameOf(XMLStreamReader xml) {
    return xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1);
  }
}
