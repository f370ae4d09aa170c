package org.ecoloop.analysis.fit.problem;

import java.util.List;
import java.util.Optional;
import org.ecoloop.analysis.InputTable;
import org.ecoloop.equations.syntax.Family;

/**
 * What a run asks for beside the model.
 *
 * @param estimate symbols; none for the default
 * @param errors the law of columns that no observation describes; empty to go by their values
 * @param relative whether such columns are indices, each with a factor of its own
 * @param comparing whether rivals are fitted too, so that a symbol may concern only some of them
 */
public record Wishes(
    Optional<InputTable> table,
    List<String> estimate,
    Optional<Family> errors,
    boolean relative,
    boolean comparing) {}
