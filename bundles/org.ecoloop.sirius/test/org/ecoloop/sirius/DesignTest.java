package org.ecoloop.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ecoloop.model.Kind;
import org.ecoloop.model.edit.InteractionType;
import org.ecoloop.sirius.bridge.Viewpoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

/** Sirius ignores mistakes in a viewpoint in silence, so they must be found here. */
class DesignTest {
  private static final String TEXT = Design.text(Viewpoint.FILE);
  private static final Design DESIGN = Design.parse(TEXT);

  private static List<String> problems(String text) {
    Design design = Design.parse(text);
    return Stream.concat(
            StructureCheck.problems(design).stream(), ExpressionCheck.problems(design).stream())
        .toList();
  }

  @Test
  void everythingThatTheViewpointNamesExists() {
    assertEquals(List.of(), problems(TEXT));
  }

  @ParameterizedTest(name = "{2}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "model::Interaction"     | "model::Link"            | No class model::Link
          (model::Variable)        | (model::Species)         | No class model::Species
          self.variables           | self.species             | No feature species in Network
          self.text                | self.label               | No feature label in Note
          Sign::NEGATIVE           | Sign::MINUS              | No literal model::Sign::MINUS
          kind = model::Kind::SOCIAL | kind = model::Sign::NONE | Never equal to a Kind
          'PREDATION'              | 'PREDATOR'               | No interaction PREDATOR
          self.signAtTarget()      | self.signAtHead()        | No service signAtHead
          element.flip()           | element.flip(element)    | No service flip
          self.wrappedText()       | self.caption()           | No service caption
          sirius.services.ToolServices      | sirius.services.Tools             | No service class
          aql:source.link          | aql:from.link            | No variable from
          aql:self.isCut()         | self.isCut()             | Not AQL
          aql:self.isCut()         | aql:self.signAtTarget()  | Not a Boolean
          [name='Delete']          | [name='Erase']           | No fitting target
          [name='Delete']          | [name='Rename']          | No fitting target
          name="ink"               | name="black"             | No fitting target
          value="Dot"              | value="Circle"           | No Sirius literal Circle
          attributeName="lineStyle" | attributeName="dashes"  | No attribute dashes
          labelDirectEdit=         | directEdit=              | No attribute directEdit
          <metamodel               | <metaModel               | No element metaModel
          tool:DirectEditLabel     | common:DirectEditLabel   | No Sirius class
          description/filter/      | description/filters/     | No such namespace
          urn:ecoloop:model:2#     | urn:ecoloop:model:0#     | No metamodel
          economic.svg             | money.svg                | No image
          """)
  void eachKindOfMistakeIsFound(String right, String wrong, String problem) {
    String broken = TEXT.replaceFirst(Pattern.quote(right), Matcher.quoteReplacement(wrong));
    assertNotEquals(TEXT, broken);
    List<String> problems = problems(broken);
    assertTrue(problems.stream().anyMatch(each -> each.startsWith(problem)), problems.toString());
  }

  @ParameterizedTest
  @CsvSource({"POSITIVE, InputFillClosedArrow, +", "NEGATIVE, Dot, \u2212", "UNKNOWN, Diamond, ?"})
  void bothEndsFollowLevinsNotation(String sign, String decorator, String written) {
    for (String end : List.of("Source", "Target")) {
      String predicate = "aql:self.signAt" + end + "() = model::Sign::" + sign;
      List<String> effects =
          DESIGN.all("vsmElementCustomizations").stream()
              .filter(each -> each.getAttribute("predicateExpression").equals(predicate))
              .flatMap(each -> Design.children(each).stream())
              .map(DesignTest::effect)
              .toList();
      assertEquals(
          List.of(
              "style." + end.toLowerCase(Locale.ROOT) + "Arrow=" + decorator,
              (end.equals("Source") ? "begin" : "end")
                  + "LabelStyleDescription.labelExpression="
                  + written),
          effects);
    }
  }

  private static String effect(Element customisation) {
    return "%s.%s=%s"
        .formatted(
            DESIGN.resolve(customisation.getAttribute("appliedOn")).orElseThrow().getTagName(),
            customisation.getAttribute("attributeName"),
            customisation.getAttribute("value"));
  }

  @Test
  void aLineWhoseExpressionsFailShowsNoSign() {
    Element style = Design.children(DESIGN.all("edgeMappings").get(0)).get(0);
    assertEquals("NoDecoration", style.getAttribute("sourceArrow"));
    assertEquals("NoDecoration", style.getAttribute("targetArrow"));
  }

  @Test
  void everyKindAndInteractionHasATool() {
    for (Kind kind : Kind.values()) {
      assertTrue(TEXT.contains("addVariable(model::Kind::" + kind.name() + ")"), kind.name());
      assertTrue(TEXT.contains("self.kind &lt;> model::Kind::" + kind.name()), kind.name());
    }
    for (InteractionType type : InteractionType.values()) {
      assertTrue(TEXT.contains("source.link(target, '" + type.name() + "')"), type.name());
    }
  }

  @Test
  void noMappingIsLeftToSiriussOwnDelete() {
    Stream.concat(DESIGN.all("nodeMappings").stream(), DESIGN.all("edgeMappings").stream())
        .forEach(each -> assertTrue(each.hasAttribute("deletionDescription")));
  }

  @Test
  void theNamesThatSavedDiagramsReferToStay() {
    String layer =
        "//@ownedViewpoints[name='%s']/@ownedRepresentations[name='%s']/@defaultLayer"
            .formatted(Viewpoint.NAME, Viewpoint.DIAGRAM);
    assertEquals("description/ecoloop.odesign", Viewpoint.FILE);
    assertTrue(layer.contains("'Ecoloop'") && layer.contains("'SignedDigraph'"));
    for (String mapping :
        List.of(
            "nodeMappings[name='Variable']",
            "nodeMappings[name='Note']",
            "nodeMappings[name='Agent']",
            "edgeMappings[name='Tie']",
            "nodeMappings[name='Caption']",
            "edgeMappings[name='Line']")) {
      assertTrue(DESIGN.resolve(layer + "/@" + mapping).isPresent(), mapping);
    }
  }
}
