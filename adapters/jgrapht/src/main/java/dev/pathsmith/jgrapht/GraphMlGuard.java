package dev.pathsmith.jgrapht;

import java.io.IOException;
import java.io.StringReader;
import java.util.HashSet;
import java.util.Set;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Goes over a document before JGraphT's importer does. That importer resolves external entities and
 * cannot be told not to, and it drops without a word what it does not support.
 */
final class GraphMlGuard extends DefaultHandler {
  private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";

  private final Set<String> keys = new HashSet<>();
  private @Nullable Locator locator;
  private boolean sawRoot;
  private boolean sawNode;
  private boolean sawEdge;

  private GraphMlGuard() {}

  static void check(String xml) throws SAXException {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setNamespaceAware(true);
      factory.setFeature(NO_DOCTYPE, true);
      factory.newSAXParser().parse(new InputSource(new StringReader(xml)), new GraphMlGuard());
    } catch (ParserConfigurationException | IOException e) {
      throw new SAXException(e);
    }
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  @Override
  public void startElement(String uri, String element, String qualified, Attributes attributes)
      throws SAXException {
    require(sawRoot || element.equals("graphml"), "is XML, but not GraphML: <" + qualified + ">");
    sawRoot = true;
    sawNode |= element.equals("node");
    sawEdge |= element.equals("edge");
    switch (element) {
      case "hyperedge" -> require(false, "an edge has two ends; hyperedges are not supported");
      case "node" -> require(attributes.getValue("id") != null, "a node has no id");
      case "edge" ->
          require(
              attributes.getValue("source") != null && attributes.getValue("target") != null,
              "an edge lacks its source or target");
      case "key" -> {
        keys.add(attributes.getValue("id"));
        require(
            attributes.getValue("attr.name") == null || attributes.getValue("for") != null,
            "a key does not say what it is for; add for=\"all\"");
      }
      case "data" ->
          require(
              keys.contains(attributes.getValue("key")),
              "no <key> above declares '" + attributes.getValue("key") + "'");
      default -> {}
    }
  }

  @Override
  public void endDocument() throws SAXException {
    if (sawEdge && !sawNode) {
      throw new SAXException("has edges but declares no nodes");
    }
  }

  @Override
  public void fatalError(SAXParseException e) throws SAXException {
    require(
        !String.valueOf(e.getMessage()).contains(NO_DOCTYPE),
        "a DOCTYPE could bring in other files; GraphML needs none, so remove it");
    throw e;
  }

  private void require(boolean holds, String problem) throws SAXException {
    if (!holds) {
      throw new SAXParseException(problem, locator);
    }
  }
}
