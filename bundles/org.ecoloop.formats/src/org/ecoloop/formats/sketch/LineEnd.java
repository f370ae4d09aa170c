package org.ecoloop.formats.sketch;

import java.util.List;
import org.ecoloop.model.End;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Variable;

/** One end of a line. */
record LineEnd(Interaction line, End end) {
  /** The cause and the affected variable. */
  List<Variable> key() {
    return List.of(end.cause(line), end.affected(line));
  }

  LineEnd opposite() {
    return new LineEnd(line, end.opposite());
  }

  Sign sign() {
    return (Sign) line.eGet(end.sign());
  }

  void setSign(Sign sign) {
    line.eSet(end.sign(), sign);
  }
}
