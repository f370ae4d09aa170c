package org.ecoloop.formats.sketch;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ecoloop.formats.markup.Entities;
import org.ecoloop.formats.text.Lines;
import org.ecoloop.formats.text.Numerals;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Numbers;
import org.ecoloop.model.Sign;

/**
 * The one vocabulary of signs: marks, numbers and words, also with a grade or a remark. Text that
 * could mean two things is not understood.
 */
public final class Signs {
  private static final int MOST_LENGTH = 400;
  private static final String GRADE =
      "(?:very )?(?:strong|weak|medium|moderate|high|low|slight|mild)(?:ly)?";
  private static final String WORD = "(?:positi|n[e\u00e9]gati)(?:ve(?:ly)?|v[oa]?|f)";
  private static final Pattern GRADED =
      Pattern.compile(GRADE + "(?: |-(?=\\p{L}))?(.++)|(.+?)[ ,]{0,2}" + GRADE);
  private static final Pattern GRADE_ALONE = Pattern.compile(GRADE);
  private static final Pattern NUMBER =
      Pattern.compile("([+-]?)(\\d[\\d.,]*+|[.,]\\d++)(e[+-]?\\d++)?( ?%)?");
  private static final Pattern BRACKETED = Pattern.compile("[(\\[\"'] ?([^()\\[\\]]+?) ?[)\\]\"']");
  private static final Pattern REMARKED =
      Pattern.compile("(.+?)( ?[(\\[].*+| ?[,;:] .*+| - \\p{L}.*+)");
  private static final Pattern FREELY_REMARKED =
      Pattern.compile(
          "((?:%s )?(?:%s|same|opposite|[+-]\\d\\S*+|\\(?[+-]\\)?))( .++)".formatted(GRADE, WORD));
  private static final Pattern PLUS =
      Pattern.compile("\\bpos(iti\\w++)?\\b|\\bsame\\b|(?<!\\w)\\+");
  private static final Pattern MINUS =
      Pattern.compile("\\bn[e\u00e9]g(ati\\w++)?\\b|\\bopposite\\b|(?<!\\w)-(?! ?\\p{L})");
  private static final Pattern SIGN_WORD = Pattern.compile(WORD);
  private static final Pattern SPACES = Pattern.compile("(?U)[\\s_]++");
  private static final Map<String, Sign> MARKS = new HashMap<>();
  private static final Map<String, Influence> LETTERS = new HashMap<>();

  static {
    mark(Sign.POSITIVE, "+|++|+++|+ve|pos|plus|same|same direction|adds to|reinforcing");
    mark(Sign.POSITIVE, "increase|increases|promotes|stimulates|activates|activation");
    mark(Sign.NEGATIVE, "-|--|---|-ve|neg|minus|opposite|opposite direction|subtracts from");
    mark(Sign.NEGATIVE, "opposing|decrease|decreases|reduces|suppresses|inhibits|inhibition");
    mark(Sign.UNKNOWN, "?|\u00b1|+/-|-/+|+ / -|+ or -|unknown|ambiguous");
    mark(Sign.UNKNOWN, "positive/negative|positive or negative");
    mark(Sign.NONE, "zero|none|neutral|no effect");
    Map.of("ps", Sign.POSITIVE, "no", Sign.NEGATIVE, "u", Sign.UNKNOWN, "z", Sign.NONE)
        .forEach(
            (letters, sign) ->
                letters
                    .chars()
                    .forEach(c -> LETTERS.put(Character.toString(c), Influence.of(sign))));
    // Mental Modeler's grades, with the numbers that its scenarios compute with.
    Map.of("h", 1.0, "m", 0.62, "l", 0.25)
        .forEach(
            (grade, weight) -> {
              LETTERS.put(grade + "+", new Influence(Sign.POSITIVE, weight, true));
              LETTERS.put(grade + "-", Influence.of(-weight));
            });
  }

  private Signs() {}

  private static void mark(Sign sign, String spellings) {
    for (String spelling : spellings.split("\\|")) {
      MARKS.put(spelling, sign);
    }
  }

  /** Empty if the text is not understood. */
  public static Optional<Influence> parse(String text) {
    String plain = plain(text);
    return bare(plain, true)
        .or(() -> remarked(REMARKED, plain, true))
        .or(() -> remarked(FREELY_REMARKED, plain, false));
  }

  /** As {@link #parse}, but empty for what could as well be a name: N, H+, 50%, "Positive mood". */
  public static Optional<Influence> parseUnmistakable(String text) {
    String plain = plain(text);
    return bare(plain, false).or(() -> remarked(REMARKED, plain, false));
  }

  /** Whether text that was not understood seems to be meant as a sign. */
  public static boolean resembles(String text) {
    String plain = plain(text);
    return plain.startsWith("+")
        || plain.startsWith("-")
        || SIGN_WORD.matcher(plain).find()
        || MINUS.matcher(plain).find();
  }

  /** Whether the text is a strength in words, such as "very weak". */
  public static boolean isGrade(String text) {
    return GRADE_ALONE.matcher(plain(text)).matches();
  }

  /** Whether a sign comes with a grade or a remark, which is worth a note. */
  public static boolean saysMore(String text) {
    return word(plain(text), true).isEmpty() && !Numerals.isNumeral(text) && text.length() > 3;
  }

  /** The sentence of an error about text that was not understood. */
  public static String complaint(String text) {
    return Lines.quoted(text)
        + " is not a sign or a clear number. Write +, -, ?, a word such as negative, or a number such as -0.5.";
  }

  private static String plain(String text) {
    String start = text.substring(0, Math.min(text.length(), MOST_LENGTH));
    return Numerals.plain(SPACES.matcher(Entities.decode(start)).replaceAll(" "))
        .toLowerCase(Locale.ROOT);
  }

  private static Optional<Influence> bare(String text, boolean letters) {
    Optional<Influence> word = word(text, letters);
    if (word.isPresent()) {
      return word;
    }
    Matcher bracketed = BRACKETED.matcher(text);
    if (bracketed.matches()) {
      // Accountants write a negative number in brackets, others a remark.
      return word(bracketed.group(1), letters).filter(Influence::stated);
    }
    Matcher graded = GRADED.matcher(text);
    return graded.matches()
        ? word(graded.group(graded.group(1) == null ? 2 : 1), false).filter(Influence::stated)
        : Optional.empty();
  }

  private static Optional<Influence> word(String text, boolean letters) {
    if (MARKS.containsKey(text)) {
      return Optional.of(Influence.of(MARKS.get(text)));
    }
    if (SIGN_WORD.matcher(text).matches()) {
      return Optional.of(Influence.of(text.startsWith("p") ? Sign.POSITIVE : Sign.NEGATIVE));
    }
    Matcher number = NUMBER.matcher(text);
    if (!number.matches() || !letters && number.group(4) != null) {
      return Optional.ofNullable(letters ? LETTERS.get(text) : null);
    }
    try {
      double value = Numbers.parse(text.replace("%", "")) / (number.group(4) == null ? 1 : 100);
      return Optional.of(
          value > 0
              ? new Influence(Sign.POSITIVE, value, !number.group(1).isEmpty())
              : Influence.of(value));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** A sign before a remark holds unless the remark speaks of the other sign. */
  private static Optional<Influence> remarked(Pattern shape, String text, boolean letters) {
    Matcher parts = shape.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String remark = parts.group(2);
    return bare(parts.group(1), letters)
        .filter(found -> found.sign() != Sign.POSITIVE || !MINUS.matcher(remark).find())
        .filter(found -> found.sign() != Sign.NEGATIVE || !PLUS.matcher(remark).find());
  }
}
