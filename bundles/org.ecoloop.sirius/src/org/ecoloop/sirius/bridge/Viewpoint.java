package org.ecoloop.sirius.bridge;

/**
 * Registers the viewpoint when Sirius instantiates this component. Representation files refer to
 * these names, so they must never change.
 */
public final class Viewpoint {
  public static final String BUNDLE = "org.ecoloop.sirius";
  public static final String FILE = "description/ecoloop.odesign";
  public static final String NAME = "Ecoloop";
  public static final String DIAGRAM = "SignedDigraph";

  public Viewpoint() {
    Sirius.call(registry(), "registerFromPlugin", BUNDLE + "/" + FILE);
  }

  public static Object registry() {
    return Sirius.call(
        Sirius.type("org.eclipse.sirius.business.api.componentization.ViewpointRegistry"),
        "getInstance");
  }
}
