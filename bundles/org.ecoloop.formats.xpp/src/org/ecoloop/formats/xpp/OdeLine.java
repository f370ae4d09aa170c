package org.ecoloop.formats.xpp;

/**
 * One line of an ODE file, with its continuations.
 *
 * @param head what it defines, as typed: a name, or a function with its arguments
 * @param body the formula or the list that follows; for an unsupported construct, its name
 * @param indexed whether it comes from a line with a range, as opposed to a block
 */
record OdeLine(int line, Kind kind, String head, String body, boolean indexed) {
  OdeLine(int line, Kind kind, String head, String body) {
    this(line, kind, head, body, false);
  }

  /** The same with a part of its body. */
  OdeLine with(String part) {
    return new OdeLine(line, kind, head, part, indexed);
  }

  enum Kind {
    COMMENT,
    RATE,
    NEXT,
    START,
    FUNCTION,
    QUANTITY,
    /** A quantity of parameters, {@code !name=}. */
    DERIVED,
    TABLE,
    SPECIAL,
    WIENER,
    GLOBAL,
    AUX,
    PARAMETERS,
    NUMBERS,
    INITS,
    OPTIONS,
    SET,
    /** It does not change the equations, and is left out. */
    IGNORED,
    UNSUPPORTED
  }
}
