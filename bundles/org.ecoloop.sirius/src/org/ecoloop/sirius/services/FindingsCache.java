package org.ecoloop.sirius.services;

import java.util.List;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoloop.model.Network;
import org.ecoloop.model.validation.Finding;
import org.ecoloop.model.validation.Validation;

/** What validation finds in a network, kept until it changes: Sirius asks for each element. */
final class FindingsCache extends EContentAdapter {
  private volatile List<Finding> found;

  static List<Finding> in(Network network) {
    if (EcoreUtil.getExistingAdapter(network, FindingsCache.class) instanceof FindingsCache kept) {
      return kept.check(network);
    }
    FindingsCache findings = new FindingsCache();
    network.eAdapters().add(findings);
    return findings.check(network);
  }

  private List<Finding> check(Network network) {
    List<Finding> known = found;
    if (known == null) {
      known = Validation.check(network);
      found = known;
    }
    return known;
  }

  @Override
  public boolean isAdapterForType(Object type) {
    return type == FindingsCache.class;
  }

  @Override
  public void notifyChanged(Notification change) {
    super.notifyChanged(change);
    found = null;
  }
}
