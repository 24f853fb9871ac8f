package org.nestwork.codegen;

import java.io.File;
import java.util.List;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenClass;
import org.eclipse.emf.codegen.ecore.genmodel.GenJDKLevel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.GenPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Writes the model code and item providers for an Ecore file into an empty project folder. */
public final class GenerateModel {
  private static final String BUNDLE = "org.nestwork.model";

  private GenerateModel() {}

  /** Takes the Ecore file and the folder to write to. */
  public static void main(String[] args) {
    EcorePlugin.getPlatformResourceMap()
        .put(BUNDLE, URI.createFileURI(new File(args[1]).getAbsolutePath() + "/"));
    ResourceSet resources = new ResourceSetImpl();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    URI ecore = URI.createFileURI(new File(args[0]).getAbsolutePath());
    GenModel model = settings((EPackage) resources.getResource(ecore, true).getContents().get(0));
    resources
        .createResource(URI.createPlatformResourceURI(BUNDLE + "/nestwork.genmodel", true))
        .getContents()
        .add(model);

    GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
        GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
    Generator generator = new Generator();
    generator.setInput(model);
    for (String part :
        List.of(
            GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE,
            GenBaseGeneratorAdapter.EDIT_PROJECT_TYPE)) {
      Diagnostic result = generator.generate(model, part, new BasicMonitor());
      if (result.getSeverity() >= Diagnostic.ERROR) {
        throw new IllegalStateException(result.toString());
      }
    }
  }

  private static GenModel settings(EPackage ecore) {
    GenModel model = GenModelFactory.eINSTANCE.createGenModel();
    model.setModelName("Nestwork");
    model.setModelPluginID(BUNDLE);
    model.setModelDirectory("/" + BUNDLE + "/src-gen");
    model.setEditDirectory("/" + BUNDLE + "/src-gen");
    model.setEditPluginID(BUNDLE);
    model.setEditPluginClass(BUNDLE + ".provider.NestworkEditPlugin");
    model.setComplianceLevel(GenJDKLevel.JDK170_LITERAL);
    model.setRootExtendsClass("org.eclipse.emf.ecore.impl.MinimalEObjectImpl$Container");
    model.setImportOrganizing(true);
    model.setCreationIcons(false);
    model.setCreationCommands(false);
    model.setCanGenerate(true);
    model.initialize(List.of(ecore));
    GenPackage generated = model.getGenPackages().get(0);
    generated.setPrefix("Nestwork");
    generated.setBasePackage("org.nestwork");
    for (GenClass type : generated.getGenClasses()) {
      type.getAllGenFeatures().stream()
          .filter(feature -> feature.getName().equals("label"))
          .forEach(type::setLabelFeature);
    }
    return model;
  }
}
