package org.ecoloop.formats.xpp;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ecoloop.formats.text.Source;
import org.ecoloop.formats.xpp.OdeLine.Kind;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Names;

/** Cuts an ODE file into statements, up to its {@code done}. */
final class Statements {
  static final String NAME = "[\\p{L}_][\\p{L}\\p{Nd}_]*+";

  static final Pattern INTEGRAL = Pattern.compile("(?i)\\bint ?[\\[{]");

  private static final int LONGEST_LINE = 20_000;
  private static final int MOST = 100_000;
  private static final Pattern KEYWORD = Pattern.compile("(\\p{L}++) ++([^=('/].*)");

  /** The first that matches decides. Group 1 is the head; an unsupported form has its name. */
  private static final List<Form> DEFINITIONS =
      List.of(
          new Form("(<name>)'", Kind.RATE, null),
          new Form("d(<name>)/dt", Kind.RATE, null),
          new Form("(<name>)\\(0\\)", Kind.START, null),
          new Form("(<name>)\\(t\\+1\\)", Kind.NEXT, null),
          new Form("(0)", Kind.UNSUPPORTED, "an algebraic condition (0=)"),
          new Form("(<name>\\([\\p{L}\\p{Nd}_,]++\\))", Kind.FUNCTION, null),
          new Form("!(<name>)", Kind.DERIVED, null),
          new Form("(<name>)", Kind.QUANTITY, null));

  /** XPPAUT takes a keyword's first letters for the whole. */
  private static final List<Form> KEYWORDS =
      List.of(
          new Form("p|pa|par.*", Kind.PARAMETERS, null),
          new Form("n|nu|num.*", Kind.NUMBERS, null),
          new Form("i|in|ini.*", Kind.INITS, null),
          new Form("a|au|aux.*", Kind.AUX, null),
          new Form("se|set", Kind.SET, null),
          new Form("b|bdr.*|bnd.*|bound.*", Kind.IGNORED, "a boundary condition (bdry)"),
          new Form("on|only", Kind.IGNORED, "a choice of output (only)"),
          new Form("o|opt.*", Kind.IGNORED, "a file of options (options)"),
          new Form("t|tab.*", Kind.TABLE, null),
          new Form("w|wie.*", Kind.WIENER, null),
          new Form("m|mar.*", Kind.UNSUPPORTED, "a Markov variable (markov)"),
          new Form("g|glo.*", Kind.GLOBAL, null),
          new Form("v|vol.*", Kind.UNSUPPORTED, "a Volterra equation"),
          new Form("so|sol.*", Kind.UNSUPPORTED, "an algebraic variable (solve)"),
          new Form("sp|spe|spec|specia?l?", Kind.SPECIAL, null),
          new Form("ex|exp.*", Kind.UNSUPPORTED, "a call of a library (export)"));

  private record Form(Pattern pattern, Kind kind, String construct) {
    Form(String pattern, Kind kind, String construct) {
      this(Pattern.compile("(?i)" + pattern.replace("<name>", NAME)), kind, construct);
    }
  }

  private Statements() {}

  /** A line that is no statement has no kind. */
  static List<OdeLine> of(Source source) {
    return Indices.writtenOut(source, lines(source)).stream().map(Statements::statement).toList();
  }

  static void checkCount(Source source, int line, long count) {
    if (count > MOST) {
      throw tooLarge(source, line);
    }
  }

  private static InputException tooLarge(Source source, int line) {
    return source.fault(
        line, "Ecoloop's limit is 100,000 statements of 20,000 characters in an ODE file.");
  }

  private static List<Indices.Line> lines(Source source) {
    List<Indices.Line> statements = new ArrayList<>();
    StringBuilder joined = new StringBuilder();
    int number = 0;
    int first = 1;
    for (Iterator<String> lines = source.text().lines().iterator(); lines.hasNext(); ) {
      String line = plain(lines.next());
      first = joined.isEmpty() ? number + 1 : first;
      number++;
      boolean continued = line.endsWith("\\") && !line.startsWith("#");
      joined.append(line, 0, line.length() - (continued ? 1 : 0));
      if (joined.length() > LONGEST_LINE || statements.size() > MOST) {
        throw tooLarge(source, first);
      }
      if (!joined.isEmpty() && (!continued || !lines.hasNext())) {
        String text = joined.toString().strip();
        if (text.matches("(?i)(d|done) *(#.*)?")) {
          break;
        }
        boolean whole = text.matches("[#\"].*");
        statements.add(
            new Indices.Line(first, whole ? text : text.replaceFirst("#.*", "").strip(), false));
        joined.setLength(0);
      }
    }
    return statements;
  }

  /** Undoes what word processors do to primes, minus signs and spaces. */
  private static String plain(String line) {
    return Names.oneLine(line)
        .replaceAll("[\u2018\u2019\u2032\u00b4]", "'")
        .replaceAll("[\u2212\u2013]", "-")
        .replaceAll("[\u201c\u201d]", "\"")
        .replaceAll("[\u00ad\u200b\u2060\ufeff]", "");
  }

  private static OdeLine statement(Indices.Line line) {
    OdeLine read = statement(line.number(), line.text());
    return new OdeLine(read.line(), read.kind(), read.head(), read.body(), line.indexed());
  }

  private static OdeLine statement(int line, String text) {
    if (text.startsWith("#include")) {
      return new OdeLine(line, Kind.UNSUPPORTED, "", "an included file (#include)");
    } else if (text.startsWith("#") || text.startsWith("\"")) {
      return new OdeLine(line, Kind.COMMENT, "", text.replaceFirst("^[#\" ]+", ""));
    } else if (INTEGRAL.matcher(text).find()) {
      return new OdeLine(line, Kind.UNSUPPORTED, "", "a Volterra integral (int)");
    } else if (text.startsWith("@")) {
      return new OdeLine(line, Kind.OPTIONS, "", text.substring(1).strip());
    }
    Matcher keyword = KEYWORD.matcher(text);
    return keyword.matches()
        ? directive(line, keyword.group(1), keyword.group(2))
        : definition(line, text);
  }

  private static OdeLine directive(int line, String word, String rest) {
    for (Form form : KEYWORDS) {
      if (form.pattern().matcher(word).matches()) {
        String[] parts = {"", form.construct() == null ? rest : form.construct()};
        if (form.kind() == Kind.AUX || form.kind() == Kind.SET) {
          parts = rest.split(form.kind() == Kind.AUX ? "=" : "\\{", 2);
        } else if (form.kind() == Kind.SPECIAL) {
          parts = rest.replace(" ", "").split("=", 2);
          if (parts.length == 2 && !(Names.isSymbol(parts[0]) && parts[1].matches(Coupling.FORM))) {
            return new OdeLine(
                line,
                Kind.UNSUPPORTED,
                "",
                "an array operation (special) other than conv and mmult");
          }
        } else if (form.kind() == Kind.TABLE) {
          parts = rest.matches(NAME + " .*") ? rest.split(" ", 2) : new String[0];
        }
        if (parts.length == 2) {
          return new OdeLine(line, form.kind(), parts[0].strip(), parts[1].strip());
        }
      }
    }
    return new OdeLine(line, null, "", word + " " + rest);
  }

  private static OdeLine definition(int line, String text) {
    String[] sides = text.split("=", 2);
    for (Form form : DEFINITIONS) {
      Matcher head = form.pattern().matcher(sides[0].replace(" ", ""));
      if (sides.length == 2 && head.matches()) {
        return new OdeLine(
            line,
            form.kind(),
            head.group(1),
            form.construct() == null ? sides[1].strip() : form.construct());
      }
    }
    return new OdeLine(line, null, "", text);
  }
}
