package org.ecoloop.formats;

import org.ecoloop.model.InputException;
import org.ecoloop.model.Sign;

/** A matrix does not say whether its rows are sources or targets, so the user must be asked. */
public final class UnknownOrientationException extends InputException {
  private static final long serialVersionUID = 1L;

  private final String row;
  private final String column;
  private final Sign sign;
  private final boolean feeding;

  /** Takes as the example the cell of this sign in the row and the column with these names. */
  public UnknownOrientationException(String file, String row, String column, Sign sign) {
    this(file, row, column, sign, false);
  }

  /** As the other constructor; in a matrix of feeding links the example says who eats whom. */
  public UnknownOrientationException(
      String file, String row, String column, Sign sign, boolean feeding) {
    super(
        "%s: a matrix does not tell whether its rows are sources or targets. Add --rows source if %s, or --rows target if %s."
            .formatted(
                file, effect(row, column, sign, feeding), effect(column, row, sign, feeding)));
    this.row = row;
    this.column = column;
    this.sign = sign;
    this.feeding = feeding;
  }

  /** What one of the matrix's own cells would mean, such as "Kelp increases Limpets". */
  public String example(Rows rows) {
    return rows == Rows.SOURCE
        ? effect(row, column, sign, feeding)
        : effect(column, row, sign, feeding);
  }

  private static String effect(String cause, String affected, Sign sign, boolean feeding) {
    if (feeding && sign == Sign.POSITIVE) {
      return affected + " eats " + cause;
    }
    String verb =
        switch (sign) {
          case POSITIVE -> " increases ";
          case NEGATIVE -> " decreases ";
          default -> " affects ";
        };
    return cause + verb + affected;
  }
}
