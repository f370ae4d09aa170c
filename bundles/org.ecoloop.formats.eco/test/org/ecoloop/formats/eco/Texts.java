package org.ecoloop.formats.eco;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoloop.model.Change;
import org.ecoloop.model.Element;
import org.ecoloop.model.Network;
import org.ecoloop.model.io.ModelFiles;
import org.ecoloop.model.scenario.Changes;

/** What the tests of the text format share. */
final class Texts {
  private Texts() {}

  /** Reads lines, which may be joined by {@code //}. */
  static Network read(String text) {
    return ModelText.read("m.eco", text.replace(" // ", "\n"));
  }

  /** The stored form, but for the IDs, the order of comments and the spelling of changed values. */
  static String stored(Network original) {
    Network network = EcoreUtil.copy(original);
    List<EObject> all = new ArrayList<>();
    network.eAllContents().forEachRemaining(all::add);
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i) instanceof Element element) {
        element.setId("e" + i);
      } else if (all.get(i) instanceof Change change && change.getValue() != null) {
        change.setValue(Changes.value(change).toString());
      }
    }
    ECollections.sort(
        network.getComments(),
        Comparator.comparing(each -> all.indexOf(each.getElement()) + " " + each.getStatement()));
    return new String(ModelFiles.toBytes(network), UTF_8);
  }
}
