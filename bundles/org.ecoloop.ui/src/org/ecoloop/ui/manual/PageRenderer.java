package org.ecoloop.ui.manual;

import java.io.ByteArrayInputStream;
import java.net.URL;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.ecoloop.ui.grid.Grid;
import org.ecoloop.ui.grid.GridCell;
import org.ecoloop.ui.grid.GridColumn;
import org.ecoloop.ui.grid.GridContent;
import org.ecoloop.ui.widgets.Colours;
import org.ecoloop.ui.widgets.Fonts;
import org.ecoloop.ui.widgets.MenuItems;
import org.ecoloop.ui.widgets.Shipped;
import org.ecoloop.ui.widgets.Widgets;

/** Builds a page of the manual from plain controls, since a machine may have no browser engine. */
final class PageRenderer extends AbstractVisitor {
  private static final double[] HEADING_SIZES = {1.7, 1.3, 1.1};
  private static final int INDENT = 22;
  private static final int WIDEST_PICTURE = 700;

  private final Composite body;
  private final Consumer<String> follow;
  private final Map<String, Control> headings = new LinkedHashMap<>();
  private String bullet = "";

  /** It calls {@code follow} with the target of a link that is clicked. */
  PageRenderer(Composite body, Consumer<String> follow) {
    this.body = body;
    this.follow = follow;
  }

  Optional<Control> heading(String anchor) {
    return Optional.ofNullable(headings.get(anchor))
        .or(
            () ->
                headings.keySet().stream()
                    .filter(each -> each.startsWith(anchor + "-"))
                    .findFirst()
                    .map(headings::get));
  }

  @Override
  public void visit(Heading heading) {
    String text = StyledRuns.of(heading).text();
    Label label = Widgets.wrapped(body, text);
    label.setFont(
        Fonts.scaled(
            HEADING_SIZES[Math.min(heading.getLevel(), HEADING_SIZES.length) - 1], SWT.BOLD));
    ((GridData) label.getLayoutData()).verticalIndent = heading.getLevel() > 1 ? 10 : 0;
    headings.putIfAbsent(ManualPage.anchor(text), label);
  }

  @Override
  public void visit(ListItem item) {
    int before =
        (int) Stream.iterate(item.getPrevious(), Objects::nonNull, Node::getPrevious).count();
    bullet =
        item.getParent() instanceof OrderedList list
            ? list.getMarkerStartNumber() + before + "."
            : "\u2022";
    visitChildren(item);
  }

  @Override
  public void visit(Paragraph paragraph) {
    if (paragraph.getFirstChild() instanceof org.commonmark.node.Image picture) {
      picture(picture.getDestination());
      Widgets.hint(body, StyledRuns.of(picture).text());
      return;
    }
    Composite parent = body;
    if (paragraph.getParent() instanceof ListItem) {
      parent = Widgets.grid(body, 2);
      GridDataFactory.swtDefaults()
          .align(SWT.BEGINNING, SWT.BEGINNING)
          .hint(INDENT, SWT.DEFAULT)
          .applyTo(Widgets.label(parent, bullet));
      bullet = "";
    }
    StyledRuns inline = StyledRuns.of(paragraph);
    StyledText prose = Widgets.prose(parent, inline.text());
    prose.setStyleRanges(inline.styles());
    prose.addListener(
        SWT.MouseMove,
        event ->
            prose.setCursor(
                linkAt(prose, event)
                    .map(link -> event.display.getSystemCursor(SWT.CURSOR_HAND))
                    .orElse(null)));
    prose.addListener(
        SWT.MouseUp,
        event -> linkAt(prose, event).filter(link -> !prose.isTextSelected()).ifPresent(follow));
  }

  @Override
  public void visit(FencedCodeBlock code) {
    code(code.getLiteral());
  }

  @Override
  public void visit(IndentedCodeBlock code) {
    code(code.getLiteral());
  }

  @Override
  public void visit(CustomBlock block) {
    if (block instanceof TableBlock) {
      List<List<StyledRuns>> lines =
          children(block)
              .flatMap(PageRenderer::children)
              .map(row -> children(row).map(StyledRuns::of).toList())
              .toList();
      Grid grid = Widgets.wide(new Grid(body, new Cells(lines), lines.size()));
      MenuItems.popUp(grid, grid::clipboardItems);
      grid.addListener(
          SWT.MouseUp,
          event -> {
            if (grid.isCellClicked()) {
              lines.get(grid.row() + 1).get(grid.column()).firstLink().ifPresent(follow);
            }
          });
    }
  }

  private void code(String text) {
    StyledText code = Widgets.unthemed(Widgets.prose(body, text.stripTrailing()));
    code.setFont(JFaceResources.getTextFont());
    code.setBackground(Colours.tint(Colours.ink().getRGB(), 0.05));
    code.setMargins(8, 6, 8, 6);
  }

  private void picture(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    for (URL source : Shipped.files("docs/images", name.endsWith(".png") ? name : "").values()) {
      Image image =
          new Image(body.getDisplay(), new ByteArrayInputStream(Shipped.read(name, source)));
      Rectangle size = image.getBounds();
      int width = Math.min(WIDEST_PICTURE, size.width);
      int height = size.height * width / size.width;
      Canvas canvas = new Canvas(body, SWT.NO_FOCUS);
      GridDataFactory.swtDefaults().hint(width, height).applyTo(canvas);
      canvas.addPaintListener(
          event -> {
            event.gc.setInterpolation(SWT.HIGH);
            event.gc.drawImage(image, 0, 0, size.width, size.height, 0, 0, width, height);
          });
      canvas.addDisposeListener(event -> image.dispose());
    }
  }

  private static Optional<String> linkAt(StyledText prose, Event event) {
    int offset = prose.getOffsetAtPoint(new Point(event.x, event.y));
    return Stream.of(prose.getStyleRanges())
        .filter(style -> style.start <= offset && offset < style.start + style.length)
        .flatMap(style -> Stream.ofNullable((String) style.data))
        .findFirst();
  }

  private static Stream<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext);
  }

  /** A table whose first line is its headings. A cell with a link is coloured as one. */
  private record Cells(List<List<StyledRuns>> lines) implements GridContent {
    @Override
    public String title() {
      return "Table";
    }

    @Override
    public List<GridColumn> columns() {
      return lines.get(0).stream().map(heading -> GridColumn.of(heading.text(), false)).toList();
    }

    @Override
    public int rowCount() {
      return lines.size() - 1;
    }

    @Override
    public GridCell cell(int row, int column) {
      StyledRuns cell = lines.get(row + 1).get(column);
      return GridCell.of(cell.text(), cell.text(), GridCell.Kind.TEXT)
          .coloured(
              cell.firstLink().isPresent() ? new Color(Colours.ACCENT) : Colours.ink(), null, null);
    }
  }
}
