package org.ecoloop.model.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoloop.model.Catch;
import org.ecoloop.model.EcoloopPackage;
import org.ecoloop.model.Ecopath;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Interaction;
import org.ecoloop.model.Kind;
import org.ecoloop.model.Limits;
import org.ecoloop.model.Network;
import org.ecoloop.model.NetworkBuilder;
import org.ecoloop.model.Sign;
import org.ecoloop.model.Strength;
import org.ecoloop.model.scenario.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFilesTest {
  private static final Path FORMAT_1 = Path.of("test-files/format-1.ecoloop");
  private static final Path FORMAT_2 = Path.of("test-files/format-2.ecoloop");

  @Test
  void formatOneOpensWhole() {
    Network network = ModelFiles.load(FORMAT_1);
    assertEquals("Two lines\nof text", network.getDescription());
    assertEquals("Algae & turf", network.getVariables().get(0).getLabel());
    assertEquals(Kind.SOCIAL, network.getVariables().get(1).getKind());
    Interaction line = network.getInteractions().get(0);
    assertEquals(
        List.of(Sign.POSITIVE, Sign.NEGATIVE), List.of(line.getTargetSign(), line.getSourceSign()));
    assertEquals(Strength.uniform(0.2, 0.5), line.getTargetStrength());

    Network managed = Snapshot.of("reef", network).withScenarios(List.of("managed")).network();
    assertEquals(Sign.NEGATIVE, managed.getInteractions().get(2).getTargetSign());
    assertNull(managed.getInteractions().get(0).getChance());
    assertEquals(2, managed.getParameters().get(0).getValue());
    assertEquals(network.getVariables(), network.getAgents().get(0).getHarvests());
    assertEquals("r", network.getSharedFishery().getEffort().getSymbol());
    assertEquals(
        List.of(true, false),
        List.of(network.getAgents().get(0).isFixed(), managed.getAgents().get(0).isFixed()));
    assertTrue(managed.getControlProblem().getPathLimits().get(0).isActive());
    assertTrue(Ecopath.isDetritus(network.getVariables().get(0)));
    Catch taken = Ecopath.fleetOf(network.getAgents().get(0)).orElseThrow().getCatches().get(0);
    assertEquals(0.75, taken.getGroup().getDiet().get(0).getShare());
    assertEquals(450, network.getAllometricWeb().getCarryingCapacity());
    assertEquals(200, network.getVariables().get(0).getTraits().getBodyMass());
    assertEquals(0.4, line.getTargetFeeding().getEfficiency());
  }

  /** A feature that fails here is new, and needs a new format version with a sample of its own. */
  @Test
  void theSampleUsesAllThatTheFormatStores() {
    Set<EStructuralFeature> unused = new LinkedHashSet<>();
    for (EClassifier classifier : EcoloopPackage.eINSTANCE.getEClassifiers()) {
      if (classifier instanceof EClass type) {
        unused.addAll(type.getEStructuralFeatures());
      }
    }
    unused.removeIf(EStructuralFeature::isTransient);
    EcoreUtil.<EObject>getAllContents(List.of(ModelFiles.load(FORMAT_2)))
        .forEachRemaining(
            each ->
                each.eClass().getEAllStructuralFeatures().stream()
                    .filter(each::eIsSet)
                    .forEach(unused::remove));
    assertEquals(
        List.of(),
        unused.stream()
            .map(each -> each.getEContainingClass().getName() + "." + each.getName())
            .toList());
  }

  @Test
  void savingAnUnchangedModelChangesNoByte() throws IOException {
    assertEquals(
        Files.readString(FORMAT_2),
        new String(ModelFiles.toBytes(ModelFiles.load(FORMAT_2)), UTF_8));
  }

  @Test
  void formatOneIsSavedInThePresentFormatWithAllItHeld() throws IOException {
    assertEquals(
        Files.readString(FORMAT_1).replace("urn:ecoloop:model:1", EcoloopPackage.eNS_URI),
        new String(ModelFiles.toBytes(ModelFiles.load(FORMAT_1)), UTF_8));
  }

  @Test
  void everyEarlierVersionHasAMigration() {
    assertEquals("urn:ecoloop:model:" + (Migration.CHAIN.size() + 1), EcoloopPackage.eNS_URI);
  }

  @Test
  void theNumbersThatCompiledClientsHoldAreThoseOfFormatOne() {
    assertEquals(
        List.of(27, 34),
        List.of(
            EcoloopPackage.Literals.KIND.getClassifierID(),
            EcoloopPackage.Literals.STRENGTH.getClassifierID()));
  }

  @Test
  void otherEncodingsAndLineEndsGiveTheSameModel() throws IOException {
    String text = Files.readString(FORMAT_1);
    for (byte[] content :
        List.of(
            ("\ufeff" + text).getBytes(UTF_8),
            text.replace("\n", "\r\n").getBytes(UTF_8),
            text.replace("UTF-8", "UTF-16").getBytes(UTF_16))) {
      assertTrue(EcoreUtil.equals(ModelFiles.load(FORMAT_1), ModelFiles.parse("reef", content)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      model:1 | model:7 | line 2: the file was saved by a newer Ecoloop in format version 7
      urn:ecoloop:model:1 | urn:other | line 2: this is not an Ecoloop model
      <ecoloop:Network | <!DOCTYPE x [<!ENTITY e SYSTEM "other.txt">]><ecoloop:Network | line 2: the file has a DOCTYPE
      kind="social" | kind="legal" | line 6: "legal" is not a valid value for kind
      kind="social" | colour="red" | line 6: "colour" is not part of an Ecoloop model
      id="i2" source="v1" | id="i2" source="v9" | line 11: no element has the ID "v9"
      id="i2" source="v1" | id="i2" source="n1" | line 11: "Note" is not a valid value for source
      id="i2" source="v1" | id="i2" source="other.ecoloop#v1" | line 11:
      id="i2" source="v1" | id="i2" | line 11: the source is missing
      harvests="v1 v2" | harvests="v1 other.ecoloop#v2" | line 16:
      firstAge="24" | firstAge="-1" | line 38: the first age must be at least 0
      id="i2" | id="i1" | line 11: the ID "i1" is used twice
      chance="0.25" | chance="25" | line 7: the chance must lie between 0 and 1
      value="1.5" | value="NaN" | line 14: the value must be a finite number
      "0.2..0.5" | "strong" | line 7: "strong" is not a valid value for targetStrength
      bodyMass="200.0" | bodyMass="0" | line 4: the body mass must be above 0, not 0
      attribute="chance" | attribute="id" | line 43: a scenario cannot change "id"
      value="-" | value="minus" | line 42: "minus" is not a valid value for targetSign
      """)
  void aFaultIsNamedWithItsLine(String good, String bad, String expected) throws IOException {
    String message = refusal(Files.readString(FORMAT_1).replace(good, bad).getBytes(UTF_8));
    assertTrue(message.startsWith("reef, " + expected), message);
  }

  @Test
  void aFloodOfAnyElementIsRefused() throws IOException {
    String flood = "<notes/>".repeat(Limits.ELEMENTS) + "<notes ";
    String message = refusal(Files.readString(FORMAT_1).replace("<notes ", flood).getBytes(UTF_8));
    assertTrue(message.contains("more than 200,000 elements"), message);
  }

  @Test
  void everyCutOffFileIsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(FORMAT_1);
    assertEquals("reef: the file is empty.", refusal(new byte[0]));
    for (int length = 1; length < whole.length - 1; length += 7) {
      assertTrue(refusal(Arrays.copyOf(whole, length)).startsWith("reef"));
    }
    assertTrue(refusal(Arrays.copyOf(whole, 900)).contains("cut off"));
  }

  @Test
  void tooManyVariablesAreRefused() throws IOException {
    String many = "<variables/>".repeat(Limits.VARIABLES);
    String text = Files.readString(FORMAT_1).replace("<notes", many + "<notes");
    assertTrue(refusal(text.getBytes(UTF_8)).contains("more than 5,000 variables"));
  }

  @Property(tries = 200, seed = "1")
  void anyTextSurvivesSaving(@ForAll String text) {
    NetworkBuilder builder = new NetworkBuilder();
    builder.variable(text);
    builder.note(text);
    byte[] saved = ModelFiles.toBytes(builder.network());
    Network loaded = ModelFiles.parse("reef", saved);
    assertTrue(EcoreUtil.equals(builder.network(), loaded));
    assertArrayEquals(saved, ModelFiles.toBytes(loaded));
  }

  private static String refusal(byte[] content) {
    return assertThrows(InputException.class, () -> ModelFiles.parse("reef", content)).getMessage();
  }
}
