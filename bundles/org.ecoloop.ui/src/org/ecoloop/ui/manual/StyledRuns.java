package org.ecoloop.ui.manual;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.ecoloop.ui.widgets.Colours;

/**
 * The text of a paragraph, heading or cell, with its styles. A link's style has its target as data.
 */
final class StyledRuns extends AbstractVisitor {
  private final StringBuilder text = new StringBuilder();
  private final List<StyleRange> styles = new ArrayList<>();
  private int emphasis = SWT.NORMAL;
  private String target;

  static StyledRuns of(Node block) {
    StyledRuns inline = new StyledRuns();
    inline.visitChildren(block);
    return inline;
  }

  String text() {
    return text.toString();
  }

  StyleRange[] styles() {
    return styles.toArray(StyleRange[]::new);
  }

  Optional<String> firstLink() {
    return styles.stream().flatMap(style -> Stream.ofNullable((String) style.data)).findFirst();
  }

  @Override
  public void visit(Text words) {
    append(words.getLiteral(), false);
  }

  @Override
  public void visit(Code code) {
    append(code.getLiteral(), true);
  }

  @Override
  public void visit(HtmlInline markup) {
    append(markup.getLiteral(), false);
  }

  @Override
  public void visit(SoftLineBreak end) {
    append(" ", false);
  }

  @Override
  public void visit(HardLineBreak end) {
    append("\n", false);
  }

  @Override
  public void visit(Emphasis part) {
    emphasise(part, SWT.ITALIC);
  }

  @Override
  public void visit(StrongEmphasis part) {
    emphasise(part, SWT.BOLD);
  }

  @Override
  public void visit(Link link) {
    target = link.getDestination();
    visitChildren(link);
    target = null;
  }

  private void emphasise(Node part, int style) {
    int outer = emphasis;
    emphasis |= style;
    visitChildren(part);
    emphasis = outer;
  }

  private void append(String words, boolean code) {
    StyleRange style = new StyleRange(text.length(), words.length(), null, null, emphasis);
    style.font = code ? JFaceResources.getTextFont() : null;
    style.underline = target != null;
    style.foreground = target == null ? null : new Color(Colours.ACCENT);
    style.data = target;
    if (!words.isEmpty()) {
      styles.add(style);
    }
    text.append(words);
  }
}
