package org.ecoloop.formats.markup;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ecoloop.formats.text.Source;
import org.ecoloop.model.Names;
import org.ecoloop.model.io.SafeXml;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads XML piece by piece, so that memory does not grow with the file, and escapes text for it.
 */
public final class Xml {

  private static final Pattern DECLARATION = Pattern.compile("\\s*+<\\?xml\\s[^>]{0,200}>");
  private static final Pattern COMMENT_OR_ELEMENT =
      Pattern.compile("(?s)<!--.*?-->|<(?:\\w++:)?([\\w.-]++)[\\s>/]");
  private static final Pattern CODE_PAGE =
      Pattern.compile(
          "(?i)<\\?xml[^>]{0,80}encoding=[\"']((?!utf|us-ascii|iso-8859-1\\b)\\w[\\w.-]*)");

  private Xml() {}

  /** Whether the content is XML whose first element has this local name, in any case. */
  public static boolean startsWith(Source source, String root) {
    if (!source.start().startsWith("<")) {
      return false;
    }
    return COMMENT_OR_ELEMENT
        .matcher(source.start())
        .results()
        .filter(found -> found.group(1) != null)
        .limit(1)
        .anyMatch(found -> found.group(1).equalsIgnoreCase(root));
  }

  /** The document without its declaration, which is often wrong once an editor has saved it. */
  public static String text(Source source) {
    Matcher declared = CODE_PAGE.matcher(source.start());
    boolean inCodePage =
        declared.lookingAt()
            && source.bytes()[0] == '<'
            && source.bytes()[1] == '?'
            && Charset.isSupported(declared.group(1));
    String text =
        inCodePage ? new String(source.bytes(), Charset.forName(declared.group(1))) : source.text();
    Matcher declaration = DECLARATION.matcher(text);
    return declaration.lookingAt()
        ? declaration.group().replaceAll("[^\n]", "") + text.substring(declaration.end())
        : text;
  }

  /** Hands over each element with one of the wanted names once it ends, and then forgets it. */
  public static void stream(Source source, String root, Set<String> wanted, Consumer<Tag> taker) {
    try {
      SafeXml.newParser(false)
          .parse(
              new InputSource(new StringReader(text(source))),
              new Splitter(source, root, wanted, taker));
    } catch (SAXParseException e) {
      throw SafeXml.explain(source.name(), e);
    } catch (SAXException | IOException e) {
      throw source.fault(1, "the file cannot be read as XML: " + e.getMessage());
    }
  }

  /** Text that is safe in an element or a quoted attribute, of XML and of HTML. */
  public static String escape(String text) {
    return Names.storable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private static final class Splitter extends DefaultHandler {
    private final Source source;
    private final String root;
    private final Set<String> wanted;
    private final Consumer<Tag> taker;
    private final Deque<String> path = new ArrayDeque<>();
    private final Deque<Tag> open = new ArrayDeque<>();
    private final Deque<Integer> partsBefore = new ArrayDeque<>();
    private Locator locator;
    private int parts;

    Splitter(Source source, String root, Set<String> wanted, Consumer<Tag> taker) {
      this.source = source;
      this.root = root;
      this.wanted = wanted;
      this.taker = taker;
    }

    @Override
    public void setDocumentLocator(Locator given) {
      locator = given;
    }

    @Override
    public void startElement(String uri, String unused, String qualified, Attributes given) {
      String name = local(qualified);
      int line = locator.getLineNumber();
      if (path.isEmpty() && !name.equalsIgnoreCase(root)) {
        throw source.fault(
            line,
            "the file starts with <%s> and not with <%s>, so it is not of the kind that its name says."
                .formatted(name, root));
      }
      path.addLast(name);
      boolean streamed = wanted.contains(name);
      if (!streamed && open.isEmpty()) {
        return;
      }
      Map<String, String> attributes = given.getLength() == 0 ? Map.of() : new HashMap<>(4);
      for (int i = 0; i < given.getLength(); i++) {
        attributes.put(local(given.getQName(i)), given.getValue(i));
      }
      Tag tag = new Tag(name, streamed ? String.join("/", path) : "", line, attributes);
      if (streamed) {
        partsBefore.push(parts);
      } else {
        open.peek().add(tag);
      }
      open.push(tag);
      parts += 1 + given.getLength();
      if (parts > Tag.MOST_PARTS) {
        throw source.fault(line, Tag.TOO_LARGE);
      }
    }

    @Override
    public void characters(char[] characters, int start, int length) {
      if (!open.isEmpty()) {
        open.peek().append(new String(characters, start, length));
      }
    }

    @Override
    public void endElement(String uri, String unused, String qualified) {
      path.removeLast();
      Tag tag = open.poll();
      if (tag != null && wanted.contains(tag.name())) {
        parts = partsBefore.pop();
        taker.accept(tag);
      }
    }

    private static String local(String qualified) {
      return qualified.substring(qualified.indexOf(':') + 1);
    }
  }
}
