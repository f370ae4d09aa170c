package org.ecoloop.sirius.placement;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoloop.model.Agent;
import org.ecoloop.model.EcoloopFactory;
import org.ecoloop.model.Element;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Network;
import org.ecoloop.model.Note;
import org.ecoloop.model.Placed;
import org.ecoloop.model.Variable;
import org.ecoloop.model.edit.Fragments;
import org.ecoloop.render.diagram.Scene;
import org.ecoloop.sirius.bridge.Session;
import org.ecoloop.sirius.bridge.Sirius;
import org.ecoloop.sirius.bridge.UiThread;

/** What a tool has begun in a network and can only be finished once Sirius has done its part. */
public final class UnfinishedTools extends AdapterImpl {
  private static final int PASTE_OFFSET = 40;

  private final Set<Placed> unplaced = new HashSet<>();
  private final Set<Interaction> reconnected = new HashSet<>();
  private final List<Element> copies = new ArrayList<>();

  public static UnfinishedTools of(Network network) {
    if (EcoreUtil.getExistingAdapter(network, UnfinishedTools.class)
        instanceof UnfinishedTools pending) {
      return pending;
    }
    UnfinishedTools pending = new UnfinishedTools();
    network.eAdapters().add(pending);
    return pending;
  }

  @Override
  public boolean isAdapterForType(Object type) {
    return type == UnfinishedTools.class;
  }

  /** A tool is not told where the user clicked, but the node that Sirius then makes is there. */
  public <T extends Placed> T awaitPosition(T element) {
    unplaced.add(element);
    return element;
  }

  /** Whether the element was waiting for the position of its node. It waits no longer. */
  public boolean takesPosition(Placed element) {
    return unplaced.remove(element);
  }

  /** After the tool has run, Sirius routes a reconnected line in transactions of its own. */
  public void awaitRoute(Interaction line) {
    reconnected.add(line);
    UiThread.later(reconnected::clear);
  }

  boolean awaitsRoute(Interaction line) {
    return reconnected.contains(line);
  }

  /** Sirius pastes one element at a time, which would lose the lines between them. */
  public void awaitPaste(Element copy) {
    if (copies.isEmpty()) {
      UiThread.later(this::pasteInSession);
    }
    if (!copies.contains(copy)) {
      copies.add(copy);
    }
  }

  /** In a transaction of its own: that of Sirius's paste changes nothing, and so calls no hook. */
  private void pasteInSession() {
    Network network = (Network) getTarget();
    try {
      Session.all().stream()
          .filter(session -> session.isOpen() && session.networks().contains(network))
          .forEach(session -> session.edit(network, "Paste", this::paste));
    } catch (InputException e) {
      UiThread.refuse(e.getMessage());
    } finally {
      copies.clear();
    }
  }

  public void paste() {
    if (!copies.isEmpty()) {
      Network network = (Network) getTarget();
      Network fragment = fragment(network, List.copyOf(copies));
      copies.clear();
      Fragments.paste(network, fragment, PASTE_OFFSET, PASTE_OFFSET);
    }
  }

  /**
   * The clipboard has the selected elements as the base model had them. While the originals are
   * here they are better, as they bring all their lines and the signs of the shown scenario.
   */
  private static Network fragment(Network network, List<Element> copies) {
    List<Placed> placed =
        Sirius.list(copies, Placed.class).stream()
            .filter(copy -> !(copy instanceof Agent))
            .toList();
    List<Placed> originals =
        Scene.placed(network).stream()
            .filter(each -> placed.stream().anyMatch(copy -> EcoreUtil.equals(copy, each)))
            .toList();
    if (originals.size() == placed.size()) {
      return Fragments.copy(network, originals);
    }
    Network loose = EcoloopFactory.eINSTANCE.createNetwork();
    Collection<Element> own = EcoreUtil.copyAll(copies);
    loose.getVariables().addAll(Sirius.list(own, Variable.class));
    loose.getNotes().addAll(Sirius.list(own, Note.class));
    Sirius.list(own, Interaction.class).stream()
        .filter(line -> own.contains(line.getSource()) && own.contains(line.getTarget()))
        .forEach(loose.getInteractions()::add);
    return Fragments.copy(loose, own);
  }
}
