import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.GenPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;

/**
 * Writes a bundle's src-gen folder from the generator model named by the one argument, which lies
 * in the bundle's model folder. Does nothing while that folder and the generator are unchanged.
 */
final class ModelGenerator {
  private ModelGenerator() {}

  public static void main(String[] arguments) throws IOException, NoSuchAlgorithmException {
    Path definition = Path.of(arguments[0]).toAbsolutePath();
    Path bundle = definition.getParent().getParent();
    Path output = bundle.resolve("src-gen");
    Path stamp = output.resolve(".fingerprint");
    String fingerprint = fingerprint(definition.getParent());
    if (Files.exists(stamp) && Files.readString(stamp).equals(fingerprint)) {
      return;
    }
    if (Files.exists(output)) {
      for (Path stale : tree(output).reversed()) {
        Files.delete(stale);
      }
    }
    GenModel model = load(definition, bundle);
    Generator generator = new Generator();
    GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
        GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
    generator.setInput(model);
    // Package by package, so that the bundle's manifest and build files are left alone.
    for (GenPackage part : model.getGenPackages()) {
      require(
          generator.generate(part, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
    }
    Files.writeString(stamp, fingerprint);
  }

  private static GenModel load(Path definition, Path bundle) {
    GenModelPackage.eINSTANCE.eClass();
    EcorePlugin.getPlatformResourceMap()
        .put(bundle.getFileName().toString(), URI.createFileURI(bundle + "/"));
    ResourceSet files = new ResourceSetImpl();
    files
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new XMIResourceFactoryImpl());
    URI location = URI.createFileURI(definition.toString());
    GenModel model = (GenModel) files.getResource(location, true).getContents().getFirst();
    model.reconcile();
    model.setCanGenerate(true);
    require(model.diagnose());
    return model;
  }

  /** A digest of the model files and of the class path, which names the generator's version. */
  private static String fingerprint(Path folder) throws IOException, NoSuchAlgorithmException {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    digest.update(System.getProperty("java.class.path").getBytes(StandardCharsets.UTF_8));
    for (Path file : tree(folder)) {
      if (Files.isRegularFile(file)) {
        digest.update(Files.readAllBytes(file));
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static List<Path> tree(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.sorted(Comparator.naturalOrder()).toList();
    }
  }

  private static void require(Diagnostic outcome) {
    if (outcome.getSeverity() > Diagnostic.WARNING) {
      throw new IllegalStateException("The model cannot be generated: " + outcome);
    }
  }
}
