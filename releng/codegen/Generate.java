import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenClassifier;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.GenPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.impl.GenModelFactoryImpl;
import org.eclipse.emf.codegen.ecore.genmodel.impl.GenPackageImpl;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/**
 * Generates model and edit code. Arguments: the bundles folder, and the genmodel relative to it.
 */
public class Generate {
  public static void main(String[] args) throws IOException {
    Path bundles = Path.of(args[0]).toRealPath();
    try (var folders = Files.list(bundles)) {
      folders.forEach(
          f ->
              EcorePlugin.getPlatformResourceMap()
                  .put(f.getFileName().toString(), URI.createFileURI(f + "/")));
    }
    GenModelPackage.eINSTANCE.setEFactoryInstance(new StableNumbers());
    var resources = new ResourceSetImpl();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    var model =
        (GenModel)
            resources
                .getResource(URI.createPlatformResourceURI(args[1], true), true)
                .getContents()
                .get(0);
    model.reconcile();
    model.setCanGenerate(true);
    model.setValidateModel(true);
    check(model.diagnose());
    wipe(bundles.resolve(model.getModelDirectory().substring(1)));
    wipe(bundles.resolve(model.getEditDirectory().substring(1)));
    GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
        GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
    var generator = new Generator();
    generator.setInput(model);
    check(
        generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
    check(generator.generate(model, GenBaseGeneratorAdapter.EDIT_PROJECT_TYPE, new BasicMonitor()));
  }

  /**
   * Numbers classifiers in the order of the metamodel. EMF numbers all classes first, so that a new
   * class would change the constants of enumerations, which compiled clients hold.
   */
  static class StableNumbers extends GenModelFactoryImpl {
    @Override
    public GenPackage createGenPackage() {
      return new GenPackageImpl() {
        @Override
        public int getClassifierValue(GenClassifier classifier) {
          return getEcorePackage().getEClassifiers().indexOf(classifier.getEcoreClassifier());
        }
      };
    }
  }

  static void wipe(Path folder) throws IOException {
    if (!folder.endsWith("src-gen")) {
      throw new IllegalArgumentException("Not a src-gen folder: " + folder);
    }
    if (!Files.exists(folder)) {
      return;
    }
    try (var files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  static void check(Diagnostic result) {
    if (result.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException(result.toString());
    }
  }
}
