package org.ecoloop.formats.eco.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.ecoloop.formats.eco.syntax.Statement;
import org.ecoloop.formats.eco.syntax.StatementTree;
import org.ecoloop.model.Comment;
import org.ecoloop.model.EcoloopFactory;
import org.ecoloop.model.Element;
import org.ecoloop.model.Network;

/** Keeps each comment with the part of the model that its statement is about. */
final class Remarks {
  private record Anchor(Element element, String statement) {}

  private final Map<Statement, Anchor> anchors = new HashMap<>();
  private final Map<Anchor, List<Statement>> commented = new LinkedHashMap<>();

  /**
   * Says what a statement is about, unless that is known.
   *
   * @param word which of the object's statements it is; null for the one that starts it
   */
  void anchor(Statement statement, EObject object, String word) {
    anchors.putIfAbsent(
        statement, new Anchor(object instanceof Element element ? element : null, word));
  }

  void store(StatementTree outline, Network network) {
    Anchor end = new Anchor(null, null);
    outline.statements().forEach(statement -> gather(statement, end));
    if (!outline.closingComments().isEmpty()) {
      commented.putIfAbsent(end, List.of());
    }
    commented.forEach(
        (anchor, statements) -> {
          List<String> above = new ArrayList<>();
          List<String> beside = new ArrayList<>();
          for (Statement statement : statements) {
            above.addAll(beside);
            above.addAll(statement.above());
            beside = statement.beside();
          }
          above.addAll(anchor.equals(end) ? outline.closingComments() : List.of());
          Comment comment = EcoloopFactory.eINSTANCE.createComment();
          comment.setElement(anchor.element());
          comment.setStatement(anchor.statement());
          comment.setAbove(above.isEmpty() ? null : String.join("\n", above));
          comment.setBeside(beside.isEmpty() ? null : String.join("; ", beside));
          network.getComments().add(comment);
        });
  }

  private void gather(Statement statement, Anchor inherited) {
    Anchor anchor = anchors.getOrDefault(statement, inherited);
    if (!statement.above().isEmpty() || !statement.beside().isEmpty()) {
      commented.computeIfAbsent(anchor, absent -> new ArrayList<>()).add(statement);
    }
    statement.children().forEach(child -> gather(child, anchor));
  }
}
