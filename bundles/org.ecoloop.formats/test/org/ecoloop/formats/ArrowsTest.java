package org.ecoloop.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Heads and labels in DOT and yEd. Which edges a DOT graph has is as Graphviz 2.43 draws them. */
class ArrowsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      strict digraph { a -> b [arrowhead=dot]; edge [arrowhead=vee]; a -> b }             | a-b
      strict graph { a -- b [label="-"]; b -- a [style=dashed] }                           | a-b~ b-a~
      digraph { a -> b [key=k arrowhead=tee]; a -> b [key=k style=dotted] }                | a-b~
      digraph { subgraph s { edge [arrowhead=dot] } a -> b subgraph s { b -> a } }         | a+b b-a
      digraph { subgraph s { a } subgraph s { b } subgraph s {} -> c [arrowhead=odot] }    | a-c b-c
      digraph { subgraph s { a } edge [arrowhead=dot] subgraph s { a -> b } }              | a-b
      digraph { a -> b [arrowhead=nonelteeodot]; b -> a [arrowhead=ornormal] }             | a-b b+a
      digraph { a -> b [dir=both headlabel="+" taillabel="-"] }                            | a+b b-a
      digraph { a -> b [dir=back label="-"] }                                              | b-a
      digraph { a -> b [arrowhead=dot label="0.5"] }                                       | a-b
      digraph { "&alpha;&#946;&#x3b3;" -> "R&D;" [polarity=opposite] }                     | \u03b1\u03b2\u03b3-R&D;
      """)
  void dotHasTheEdgesThatGraphvizDraws(String graph, String links) {
    assertEquals(links, Samples.links(Samples.read("m.dot", graph)));
  }

  @Test
  void whatCouldCarryASignAndWasNotUsedIsSaid() {
    String graph = "digraph { a -> b [label=harms]; b -> a [arrowhead=dot]; b -> c [color=red] }";
    Imported read = Samples.read("m.dot", graph);
    Samples.assertNoticed(read, "The label \"harms\" is not a sign");
    Samples.assertNoticed(read, "Colours are not signs");
    assertEquals("harms", read.network().getInteractions().get(0).getNote());
    Samples.assertNoticed(
        Samples.read("m.dot", "digraph { a -> b [label=\"eggs + larvae\"] }"), "is not a sign");
    Samples.assertRefused("m.dot", "digraph { a -> b [label=\"r = -0.3\"] }", "not understood");
    Samples.assertRefused("m.dot", "digraph { a -> b [sign=bad] }", "\"bad\" is not a sign");
    Samples.assertRefused(
        "m.dot", "digraph { a -> b [arrowhead=dotnormal] }", "stands for no sign");
    Samples.assertNoticed(Samples.read("m.txt", "a -> b (negative)\n"), "part of a name");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <Arrows source='standard' target='none'/><EdgeLabel>-</EdgeLabel>                          | B-A
      <Arrows source='t_shape' target='none'/><EdgeLabel>0.5</EdgeLabel>                         | B-A
      <Arrows source='delta' target='delta'/><EdgeLabel>-</EdgeLabel>                            | A-B B-A
      <Arrows target='standard'/><EdgeLabel/><EdgeLabel>fast</EdgeLabel><EdgeLabel>o</EdgeLabel> | A-B
      <Arrows target='standard'/><EdgeLabel>&lt;html>&lt;b>&amp;minus;&lt;/b></EdgeLabel>        | A-B
      <Arrows target='circle'/><LineStyle type='dashed'/>                                        | A-B~
      """)
  void aLabelInYedSignsTheEndsThatHaveHeads(String graphics, String links) {
    assertEquals(links, Samples.links(Samples.read("m.graphml", yed(graphics))));
  }

  @Test
  void aLabelMustAgreeWithAHeadThatIsNotPlain() {
    Samples.assertRefused(
        "m.graphml", yed("<Arrows target='circle'/><EdgeLabel>+</EdgeLabel>"), "do not agree");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      m.gml  | graph [ directed 1 node [ id 1 ] ]   | a GML graph
      m.xml  | <?xml version='1.0'?><gexf/>         | a GEXF graph
      m.csv  | *Vertices 2                          | a Pajek network
      m.stmx | <xmile version='1.0'/>               | an XMILE model
      m.json | {"elements": [], "connections": []}  | a Kumu project
      """)
  void anotherKindOfFileIsNamed(String name, String text, String kind) {
    Samples.assertRefused(name, text, kind);
  }

  private static String yed(String graphics) {
    return "<graphml><graph><node id='A'/><node id='B'/><edge source='A' target='B'><data key='g'>"
        + graphics
        + "</data></edge></graph></graphml>";
  }
}
