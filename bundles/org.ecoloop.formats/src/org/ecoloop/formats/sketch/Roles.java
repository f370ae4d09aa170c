package org.ecoloop.formats.sketch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ecoloop.formats.Column;
import org.ecoloop.formats.sketch.Field.Content;
import org.ecoloop.model.Names;

/** Which fields of a list of links hold the sign, the weight and so on, by name and by content. */
public final class Roles {
  /** Where the signs of a list come from if no field holds them. */
  public enum Fallback {
    NOTHING,
    ARROWHEADS,
    /** The links are feeding links, unless a field signs them. */
    FEEDING,
    /** The ends are called resource and consumer, so no field signs the links. */
    FEEDING_ALONE
  }

  /** The field that joins two opposite links into one line. */
  public static final String PAIR = "pair";

  static final String GROUP = "group";
  private static final List<String> SURE_SIGN = List.of("sign", "polarity");
  private static final List<String> SIGN = List.of("sign", "polarity", "type", "effect");
  private static final List<String> WEIGHT = List.of("weight", "influence", "value");
  private static final List<String> NOTE =
      List.of(Traits.NOTE, "notes", "comment", "comments", "evidence", "description");
  private static final Pattern SIGN_LIKE =
      Pattern.compile(
          ".*(sign(?!if)|polarity|type|effect|label|relation|interaction|direction|impact).*");
  private static final Pattern WEIGHT_LIKE =
      Pattern.compile(".*(weight|value|influence|strength|coef).*");
  private static final Pattern AMOUNT_LIKE =
      Pattern.compile("(link|interaction|diet|prop|fraction|share|flow|flux|presen|percent).*");

  private final List<Field> free;
  private final Map<Column, Optional<Field>> chosen;
  private final Fallback fallback;
  private final List<Field> signs = new ArrayList<>();
  private final Map<String, Field> traits = new HashMap<>();
  private final Field direction;
  private Field weight;
  private List<Field> rivals = List.of();

  /**
   * Chooses among tallied fields.
   *
   * @param chosen the user's choices, of which an empty one says that no field has the role
   */
  public Roles(List<Field> fields, Map<Column, Optional<Field>> chosen, Fallback fallback) {
    this.chosen = chosen;
    this.fallback = fallback;
    free = new ArrayList<>(fields);
    chosen.values().forEach(field -> field.ifPresent(free::remove));
    direction = choice(Column.DIRECTION).orElseGet(() -> take(Field::holdsDirections)).orElse(null);
    takeNamed(List.of(PAIR), field -> true).ifPresent(field -> traits.put(PAIR, field));
    takeNamed(List.of(Traits.CHANCE), field -> true)
        .ifPresent(field -> traits.put(Traits.CHANCE, field));
    takeNamed(List.of(GROUP, "uncertain", "class"), field -> field.has(Content.GROUP))
        .ifPresent(field -> traits.put(GROUP, field));
    choice(Column.SIGN).ifPresentOrElse(field -> field.ifPresent(signs::add), this::takeSigns);
    takeNamed(
            List.of(Traits.STRENGTH),
            field -> !field.holdsSigns() && !chosen.containsKey(Column.WEIGHT))
        .ifPresent(field -> traits.put(Traits.STRENGTH, field));
    weight = choice(Column.WEIGHT).orElseGet(this::takeWeight).orElse(null);
    if (signs.isEmpty() && !chosen.containsKey(Column.SIGN) && !hasSignedWeights()) {
      searchSigns();
    }
    takeNamed(NOTE, field -> true).ifPresent(field -> traits.put(Traits.NOTE, field));
  }

  /** The first field of each role that has one. */
  public Map<Column, Field> columns() {
    Map<Column, Field> columns = new EnumMap<>(Column.class);
    signs.stream().findFirst().ifPresent(field -> columns.put(Column.SIGN, field));
    weight()
        .or(() -> trait(Traits.STRENGTH).filter(field -> field.has(Content.NUMBER)))
        .ifPresent(field -> columns.put(Column.WEIGHT, field));
    direction().ifPresent(field -> columns.put(Column.DIRECTION, field));
    return columns;
  }

  /** Why the signs cannot be told, as the sentence of an error. */
  public Optional<String> obstacle() {
    if (!rivals.isEmpty()) {
      return Optional.of(
          "the negative numbers in %s could be the signs. Choose the column with the signs (--sign-column)."
              .formatted(listed(rivals)));
    }
    return fallback == Fallback.NOTHING && signs.isEmpty() && !columns().containsKey(Column.WEIGHT)
        ? Optional.of(
            "the edge list has no signs. Add a column called Sign or choose one (--sign-column); if each link leads from the eaten to the eater, read them as feeding links (--feeding).")
        : Optional.empty();
  }

  /** Says what was chosen by content and what was left out; {@code sort} is "column" or "data". */
  public void report(Sketch sketch, String sort) {
    if (signs.size() > 1 || signs.stream().anyMatch(field -> !SIGN.contains(field.key()))) {
      sketch.notice(
          "Signs were read from the %s %s.",
          sort, signs.stream().map(Field::quoted).collect(Collectors.joining(", or else ")));
    }
    if (weight != null && !WEIGHT.contains(weight.key())) {
      sketch.notice("Weights were read from the %s %s.", sort, weight.quoted());
    }
    List<Field> unused = free.stream().filter(field -> field.has(Content.ANY)).toList();
    Map<Boolean, List<Field>> bySign =
        unused.stream()
            .collect(
                Collectors.partitioningBy(
                    field -> field.has(Content.MINUS) || field.has(Content.NEGATIVE_NUMBER)));
    for (Field field : bySign.get(true)) {
      sketch.notice("The %s %s could hold signs, but was not used.", sort, field.quoted());
    }
    if (!bySign.get(false).isEmpty()) {
      sketch.notice("Not used: the %s %s.", sort, listed(bySign.get(false)));
    }
  }

  List<Field> signs() {
    return signs;
  }

  /** Whether all that this field holds must be a sign. */
  boolean isStrict(Field sign) {
    return SURE_SIGN.contains(sign.key()) || chosen.containsKey(Column.SIGN);
  }

  Optional<Field> weight() {
    return Optional.ofNullable(weight);
  }

  boolean hasSignedWeights() {
    return weight()
        .or(() -> trait(Traits.STRENGTH))
        .filter(field -> field.has(Content.NEGATIVE_NUMBER))
        .isPresent();
  }

  Optional<Field> direction() {
    return Optional.ofNullable(direction);
  }

  Optional<Field> trait(String name) {
    return Optional.ofNullable(traits.get(name));
  }

  boolean isFeeding() {
    return fallback == Fallback.FEEDING || fallback == Fallback.FEEDING_ALONE;
  }

  Fallback fallback() {
    return fallback;
  }

  private void takeSigns() {
    if (fallback == Fallback.FEEDING_ALONE) {
      return;
    }
    List<Field> found =
        free.stream()
            .filter(field -> field.has(Content.ANY) && isSign(field))
            .sorted(
                Comparator.comparing(
                        (Field field) ->
                            !field.isMostlyValues() && !SURE_SIGN.contains(field.key()))
                    .thenComparing(field -> rank(SIGN, field)))
            .toList();
    signs.addAll(found);
    free.removeAll(found);
  }

  private static boolean isSign(Field field) {
    if (SIGN.contains(field.key())) {
      return SURE_SIGN.contains(field.key())
          || field.has(Content.SIGN)
          || field.has(Content.NEGATIVE_NUMBER);
    }
    boolean suggestive = SIGN_LIKE.matcher(field.key()).matches() || WEIGHT.contains(field.key());
    return !NOTE.contains(field.key())
        && (field.holdsSigns()
            || suggestive && (field.isAll(Content.SIGN) || field.has(Content.SURE_SIGN)));
  }

  private Optional<Field> takeWeight() {
    Predicate<Field> numeric = field -> field.isMostly(Content.NUMBER);
    Pattern like = isFeeding() ? AMOUNT_LIKE : WEIGHT_LIKE;
    List<Field> alike = free.stream().filter(each -> like.matcher(each.key()).matches()).toList();
    boolean alone = free.size() == 1 && signs.isEmpty() && fallback != Fallback.ARROWHEADS;
    return takeNamed(WEIGHT, field -> field.has(Content.NUMBER))
        .or(() -> takeNamed(List.of("weights", "values"), numeric))
        .or(
            () ->
                traits.containsKey(Traits.STRENGTH) || !signs.isEmpty()
                    ? Optional.empty()
                    : take(
                        numeric.and(
                            field -> alone && !isCounter(field) || alike.equals(List.of(field)))));
  }

  private static boolean isCounter(Field field) {
    return field.key().matches(".*id|n[or]|year|index|ref.*");
  }

  /** No field is plainly the signs and no weight is negative, so the signs may hide elsewhere. */
  private void searchSigns() {
    if (isFeeding()) {
      return;
    }
    List<Field> negative =
        free.stream()
            .filter(field -> field.has(Content.NEGATIVE_NUMBER) && field.isMostly(Content.NUMBER))
            .toList();
    List<Field> likely =
        negative.stream()
            .filter(
                field ->
                    field.isAll(Content.UNIT)
                        || SIGN_LIKE.matcher(field.key()).matches()
                        || WEIGHT_LIKE.matcher(field.key()).matches())
            .toList();
    if (likely.size() == 1) {
      take(likely::contains).ifPresent(signs::add);
    } else if (fallback == Fallback.NOTHING) {
      rivals = negative;
      if (negative.isEmpty()) {
        // A field that is called like a sign and was not understood gets an error at its cell.
        take(field ->
                field.holdsSigns()
                    || field.isAll(Content.SIGN) && field.has(Content.MINUS) && weight == null)
            .or(() -> takeNamed(SIGN, field -> field.has(Content.ANY)))
            .or(() -> takeNamed(WEIGHT, field -> field.has(Content.ANY)))
            .ifPresent(signs::add);
      }
    }
  }

  private Optional<Optional<Field>> choice(Column role) {
    return Optional.ofNullable(chosen.get(role));
  }

  private Optional<Field> takeNamed(List<String> names, Predicate<Field> suits) {
    Optional<Field> found =
        free.stream()
            .filter(field -> names.contains(field.key()) && suits.test(field))
            .min(Comparator.comparing(field -> rank(names, field)));
    found.ifPresent(free::remove);
    return found;
  }

  private Optional<Field> take(Predicate<Field> suits) {
    Optional<Field> found = free.stream().filter(suits).findFirst();
    found.ifPresent(free::remove);
    return found;
  }

  private static int rank(List<String> names, Field field) {
    return names.contains(field.key()) ? names.indexOf(field.key()) : names.size();
  }

  private static String listed(List<Field> fields) {
    return Names.listed(fields.stream().map(Field::quoted).toList());
  }
}
