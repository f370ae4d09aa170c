package org.ecoloop.equations;

import java.util.List;
import org.ecoloop.equations.meaning.Bindings;
import org.ecoloop.equations.meaning.ExpressionUse;
import org.ecoloop.equations.meaning.Vocabulary;

/** All that decides the code of a function. No value of a parameter is part of it. */
record CodeKey(Vocabulary vocabulary, List<Part> parts, Bindings reading) {
  /** What an output makes of its expression. */
  enum Use {
    VALUE,
    /** A number whose sign tells whether it holds. */
    MARGIN,
    /** The factor of one noise in it. */
    FACTOR
  }

  /** One output; {@code noise} is the index of the noise for a factor. */
  record Part(Source source, ExpressionUse role, Use use, int noise) {
    Part(Source source, ExpressionUse role) {
      this(source, role, Use.VALUE, -1);
    }
  }

  static CodeKey of(Vocabulary vocabulary, List<Part> parts) {
    return new CodeKey(vocabulary, List.copyOf(parts), Bindings.PLAIN);
  }

  CodeKey with(Bindings other) {
    return new CodeKey(vocabulary, parts, other);
  }
}
