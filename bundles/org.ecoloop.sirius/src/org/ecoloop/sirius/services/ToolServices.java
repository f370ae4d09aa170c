package org.ecoloop.sirius.services;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.ecoloop.model.Agent;
import org.ecoloop.model.EcoloopPackage.Literals;
import org.ecoloop.model.Element;
import org.ecoloop.model.End;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Kind;
import org.ecoloop.model.Network;
import org.ecoloop.model.Note;
import org.ecoloop.model.Variable;
import org.ecoloop.model.edit.Edits;
import org.ecoloop.model.edit.HarvestEdits;
import org.ecoloop.model.edit.InteractionType;
import org.ecoloop.model.edit.LinkEdits;
import org.ecoloop.sirius.bridge.UiThread;
import org.ecoloop.sirius.placement.UnfinishedTools;

/** The edits behind the viewpoint's tools. Each returns its receiver, as AQL needs a result. */
public final class ToolServices {
  private final Consumer<String> refusals;

  public ToolServices() {
    this(UiThread::refuse);
  }

  public ToolServices(Consumer<String> refusals) {
    this.refusals = refusals;
  }

  public EObject addVariable(Network network, Kind kind) {
    return attempt(
        network,
        () ->
            UnfinishedTools.of(network)
                .awaitPosition(Edits.addVariable(network, "Variable", kind, 0, 0)));
  }

  public EObject addNote(Network network) {
    return attempt(
        network,
        () -> UnfinishedTools.of(network).awaitPosition(Edits.addNote(network, "Note", 0, 0)));
  }

  /** Draws the interaction with this name in {@link InteractionType}. */
  public EObject link(Variable source, Variable target, String type) {
    return attempt(source, () -> LinkEdits.link(source, target, InteractionType.valueOf(type)));
  }

  public EObject rename(Variable variable, String label) {
    return attempt(variable, () -> Edits.rename(variable, label));
  }

  public EObject renameAgent(Agent agent, String name) {
    return attempt(agent, () -> HarvestEdits.rename(agent, name));
  }

  public EObject rewrite(Note note, String text) {
    return attempt(note, () -> Edits.set(note, Literals.NOTE__TEXT, text));
  }

  public EObject flip(Interaction line) {
    return attempt(line, () -> LinkEdits.flip(line));
  }

  public EObject moveSource(Interaction line, Variable variable) {
    return reconnect(line, End.SOURCE, variable);
  }

  public EObject moveTarget(Interaction line, Variable variable) {
    return reconnect(line, End.TARGET, variable);
  }

  /** Sirius deletes a selection one by one, so a line may already have gone with its variable. */
  public EObject erase(Element element) {
    if (element.eContainer() instanceof Network network) {
      Edits.delete(network, List.of(element));
    }
    return element;
  }

  public EObject paste(Network network, Element copy) {
    UnfinishedTools.of(network).awaitPaste(copy);
    return network;
  }

  private EObject reconnect(Interaction line, End end, Variable variable) {
    UnfinishedTools pending = UnfinishedTools.of(Edits.networkOf(line));
    pending.awaitRoute(line);
    return attempt(line, () -> pending.awaitRoute(LinkEdits.reconnect(line, end, variable)));
  }

  /** AQL would swallow the exception, and the user would see nothing happen. */
  private EObject attempt(EObject receiver, Runnable edit) {
    try {
      edit.run();
    } catch (InputException e) {
      refusals.accept(e.getMessage());
    }
    return receiver;
  }
}
