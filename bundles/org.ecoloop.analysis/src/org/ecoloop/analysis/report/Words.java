package org.ecoloop.analysis.report;

import java.util.List;
import java.util.Locale;
import org.ecoloop.model.Names;
import org.ecoloop.model.Numbers;

/** Numbers and lists as all reports word them, the same in every locale. NaN is "n/a". */
public final class Words {
  private static final String MISSING = "n/a";
  private static final int DIGITS = 4;
  private static final int MOST_LISTED = 6;

  /** The least share that one decimal of a percentage shows. */
  private static final double TENTH_OF_A_PERCENT = 0.001;

  private Words() {}

  /** "12,500". */
  public static String whole(long number) {
    StringBuilder digits = new StringBuilder(Long.toString(number));
    for (int place = digits.length() - 3; place > (number < 0 ? 1 : 0); place -= 3) {
      digits.insert(place, ',');
    }
    return digits.toString();
  }

  /** "1 loop" or "12,500 loops". */
  public static String count(long number, String noun) {
    return count(number, noun, noun + "s");
  }

  /** "1 equilibrium" or "2 equilibria". */
  public static String count(long number, String one, String several) {
    return whole(number) + " " + (number == 1 ? one : several);
  }

  /** To four significant digits. */
  public static String number(double value) {
    return Double.isNaN(value) ? MISSING : Numbers.format(value, DIGITS);
  }

  /** A sum of money or the like: five significant digits, or whole units from 10,000 on. */
  public static String amount(double value) {
    if (Math.abs(value) >= 1e4 && Math.abs(value) < 1e12) {
      return whole(Math.round(value));
    }
    return Double.isNaN(value) ? MISSING : Numbers.format(value, DIGITS + 1);
  }

  /**
   * A share, where 1 is the whole, as a percentage: "12.5%" for 0.125. It is "0%" or "100%" only if
   * it is exactly so, and has two significant digits below 1%.
   */
  public static String percent(double share) {
    if (!Double.isFinite(share)) {
      return MISSING;
    }
    if (share < 0) {
      return "-" + (share < -1 + TENTH_OF_A_PERCENT ? tenths(-share) : percent(-share));
    }
    if (share < 10 * TENTH_OF_A_PERCENT) {
      return Numbers.format(100 * share, 2) + "%";
    }
    return share < 1 && share > 1 - TENTH_OF_A_PERCENT ? ">99.9%" : tenths(share);
  }

  /** A relative change with its sign: "+12.5%" for 0.125. */
  public static String change(double share) {
    if (share > 0 && Double.isFinite(share)) {
      return "+" + (share < TENTH_OF_A_PERCENT ? percent(share) : tenths(share));
    }
    return percent(share);
  }

  /** "A", "A and B" or "A, B and C". Beyond six items it ends in "and 7 more". */
  public static String list(List<String> items) {
    return list(items, MOST_LISTED);
  }

  /** The same with at most so many parts, two or more. */
  public static String list(List<String> items, int most) {
    if (items.size() < 2) {
      return String.join("", items);
    }
    int shown = Math.min(items.size(), most) - 1;
    String last = items.size() > most ? whole(items.size() - shown) + " more" : items.get(shown);
    return String.join(", ", items.subList(0, shown)) + " and " + last;
  }

  /** "Biomass (t)", or the bare name if the unit is null or blank. */
  public static String withUnit(String name, String unit) {
    return Names.oneLine(unit).isEmpty() ? name : name + " (" + Names.oneLine(unit) + ")";
  }

  /** With its first letter in upper case. */
  public static String capitalised(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  private static String tenths(double share) {
    return share == 1 || share >= 100
        ? number(100 * share) + "%"
        : String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }
}
