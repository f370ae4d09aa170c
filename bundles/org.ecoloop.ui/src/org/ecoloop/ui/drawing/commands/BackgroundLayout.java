package org.ecoloop.ui.drawing.commands;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.custom.BusyIndicator;
import org.ecoloop.model.Network;
import org.ecoloop.model.Placed;
import org.ecoloop.model.edit.Edits;
import org.ecoloop.render.diagram.Scene;
import org.ecoloop.render.layout.AutoLayout;

/** Automatic layout off the UI thread, which goes on painting meanwhile. */
public final class BackgroundLayout {
  private BackgroundLayout() {}

  /** Lays out a copy, and returns the edit that gives its positions to the network. */
  public static Runnable of(Network network) {
    Network copy = EcoreUtil.copy(network);
    List<Placed> elements = Scene.placed(network);
    BusyIndicator.showWhile(CompletableFuture.runAsync(() -> AutoLayout.arrange(copy)));
    List<Placed> placed = Scene.placed(copy);
    return () ->
        IntStream.range(0, placed.size())
            .filter(i -> elements.get(i).eContainer() == network)
            .forEach(i -> Edits.move(elements.get(i), placed.get(i).getX(), placed.get(i).getY()));
  }
}
