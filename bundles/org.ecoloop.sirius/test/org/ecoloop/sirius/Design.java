package org.ecoloop.sirius;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** An XML file of this bundle, with EMF's way of pointing from one element to another. */
public record Design(Element root) {
  private static final Pattern STEP = Pattern.compile("@(\\w+)(?:\\[name='([^']*)'])?");

  public static String text(String path) {
    try {
      return Files.readString(Path.of(path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Design parse(String text) {
    try {
      return new Design(
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(text)))
              .getDocumentElement());
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new IllegalArgumentException(e);
    }
  }

  static List<Element> children(Element parent) {
    return elements(parent.getChildNodes());
  }

  /** All elements with this tag, or all whatever for "*". */
  public List<Element> all(String tag) {
    return elements(root.getElementsByTagName(tag));
  }

  /** The one element that a path such as {@code //@layers[name='A']/@style} leads to. */
  public Optional<Element> resolve(String path) {
    if (!path.startsWith("//")) {
      return Optional.empty();
    }
    Element current = root;
    for (String segment : path.substring(2).split("/")) {
      Matcher step = STEP.matcher(segment);
      if (!step.matches()) {
        return Optional.empty();
      }
      List<Element> found =
          children(current).stream()
              .filter(child -> child.getTagName().equals(step.group(1)))
              .filter(
                  child ->
                      step.group(2) == null || child.getAttribute("name").equals(step.group(2)))
              .toList();
      if (found.size() != 1) {
        return Optional.empty();
      }
      current = found.get(0);
    }
    return Optional.of(current);
  }

  private static List<Element> elements(NodeList nodes) {
    return IntStream.range(0, nodes.getLength())
        .mapToObj(nodes::item)
        .filter(Element.class::isInstance)
        .map(Element.class::cast)
        .toList();
  }
}
