package org.ecoloop.equations;

import java.util.List;
import org.ecoloop.equations.meaning.Reading;
import org.ecoloop.equations.meaning.Role;
import org.ecoloop.equations.meaning.Vocabulary;

/** All that decides the code of a function. No value of a parameter is part of it. */
record Recipe(Vocabulary vocabulary, List<Part> parts, Reading reading) {
  /** What an output makes of its expression. */
  enum Use {
    VALUE,
    /** A number whose sign tells whether it holds. */
    MARGIN,
    /** The factor of one noise in it. */
    FACTOR
  }

  /** One output; {@code noise} is the index of the noise for a factor. */
  record Part(Source source, Role role, Use use, int noise) {
    Part(Source source, Role role) {
      this(source, role, Use.VALUE, -1);
    }
  }

  static Recipe of(Vocabulary vocabulary, List<Part> parts) {
    return new Recipe(vocabulary, List.copyOf(parts), Reading.PLAIN);
  }

  Recipe with(Reading other) {
    return new Recipe(vocabulary, parts, other);
  }
}
