package org.ecoloop.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.StringReader;
import java.util.zip.ZipFile;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;

/** What the built update site says of the Sirius feature. */
class SiriusFeatureTest {
  private static final String GROUP = "org.ecoloop.sirius.feature.feature.group";
  private static final String REQUIRED = "//unit[@id='" + GROUP + "']/requires/required";

  @ParameterizedTest
  @ValueSource(strings = {"org.eclipse.sirius.diagram.ui", "org.eclipse.sirius.common.acceleo.aql"})
  void itRequiresASiriusThatHasTheDot(String bundle) throws Exception {
    String requirement = REQUIRED + "[@name='" + bundle + "']";
    assertEquals("[7.4.0,8.0.0)", ask(requirement + "/@range"));
    assertEquals("0", ask("count(" + requirement + "[@optional='true' or @greedy='false'])"));
    assertEquals("(!(ecoloop.buildtime=true))", ask(requirement + "/filter").strip());
  }

  @Test
  void itTakesTheModelExplorerWhereThatCanBeHad() throws Exception {
    String requirement = REQUIRED + "[@name='org.eclipse.sirius.ui.ext']";
    assertEquals("1", ask("count(" + requirement + "[@optional='true'][not(@greedy='false')])"));
  }

  @Test
  void itBringsTheRestOfEcoloopWhichNeedsNoSirius() throws Exception {
    assertEquals("1", ask("count(" + REQUIRED + "[@name='org.ecoloop.feature.feature.group'])"));
    assertEquals(
        "1", ask("count(//unit[requires/required[starts-with(@name, 'org.eclipse.sirius')]])"));
  }

  @Test
  void itHasACategoryOfItsOwn() throws Exception {
    String category =
        "//unit[properties/property/@name='org.eclipse.equinox.p2.type.category']"
            + "[requires/required/@name='"
            + GROUP
            + "']";
    assertEquals("1", ask("count(" + category + "/requires/required)"));
  }

  @Test
  void theSiteRefersToSiriussOwn() throws Exception {
    String location = "//references/repository[contains(@uri, '/sirius/updates/')]";
    // One reference for metadata and one for artifacts, both enabled.
    assertEquals("2", ask("count(" + location + "[@options='1'])"));
  }

  @Test
  void theBundleHoldsTheViewpointAndItsImages() throws Exception {
    var bundle = Built.find(Built.SITE.resolve("plugins"), "org.ecoloop.sirius_*.jar");
    try (ZipFile jar = new ZipFile(bundle.toFile())) {
      for (String entry :
          new String[] {
            "plugin.xml",
            "description/ecoloop.odesign",
            "description/economic.svg",
            "icons/note.png"
          }) {
        assertNotNull(jar.getEntry(entry), entry);
      }
    }
  }

  private static String ask(String path) throws Exception {
    return XPathFactory.newInstance()
        .newXPath()
        .evaluate(path, new InputSource(new StringReader(Built.siteMetadata())));
  }
}
