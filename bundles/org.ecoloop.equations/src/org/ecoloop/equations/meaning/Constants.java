package org.ecoloop.equations.meaning;

import org.ecoloop.model.EcoloopFactory;

/** Computes text that names nothing of a model. It throws {@link Fault} for any other. */
public final class Constants {
  private static final Vocabulary NONE = new Vocabulary(EcoloopFactory.eINSTANCE.createNetwork());

  private Constants() {}

  /** The value of arithmetic such as {@code 1/3}. */
  public static double value(String text) {
    Translator translator = new Translator(NONE, Bindings.PLAIN);
    return translator.graph().value(translator.translate(text, ExpressionUse.CONSTANT));
  }

  /** The value that a distribution stands at without noise. */
  public static double centre(String distribution) {
    Translator translator = new Translator(NONE, Bindings.PLAIN);
    Law law = Law.parse(distribution, false);
    int[] arguments =
        law.arguments().stream()
            .mapToInt(each -> translator.translate(each.inPlace(), ExpressionUse.CONSTANT))
            .toArray();
    return translator.graph().value(law.centre(translator.graph(), arguments));
  }
}
