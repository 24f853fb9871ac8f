package org.nestwork.model.document;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.emf.ecore.xmi.impl.XMISaveImpl;
import org.nestwork.core.NestworkException;
import org.nestwork.model.NestworkPackage;
import org.nestwork.model.Network;
import org.nestwork.model.Node;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** The XMI resource of a network. Links name their ends by id, resolved through a map. */
final class NetworkResource extends XMIResourceImpl {
  /** Above this many elements, EMF gathers the text in a temporary file rather than in memory. */
  private static final int LARGE = 300_000;

  private final Map<String, Node> nodesByReference = new HashMap<>();
  private int indexed;

  NetworkResource() {
    super(URI.createURI("nestwork:/document"));
  }

  static Network read(InputStream in, Path folder, String name) throws IOException {
    NetworkResource resource = new NetworkResource();
    Map<String, Object> options =
        Map.of(
            OPTION_PARSER_FEATURES,
            Map.of("http://apache.org/xml/features/disallow-doctype-decl", true),
            OPTION_DISABLE_NOTIFY,
            true,
            OPTION_USE_XML_NAME_TO_FEATURE_MAP,
            new HashMap<>());
    try {
      new Load(new FileSpelling(resource, folder)).load(resource, in, options);
    } catch (Resource.IOWrappedException e) {
      throw damaged(name, e.getCause());
    }
    resource.nodesByReference.clear();
    if (resource.getContents().size() != 1
        || !(resource.getContents().get(0) instanceof Network network)) {
      throw new NestworkException(name + " is not a Nestwork document.");
    }
    return network;
  }

  /** Stops with an {@link OperationCanceledException} as soon as {@code stop} says so. */
  static void write(Network network, Path folder, OutputStream out, BooleanSupplier stop)
      throws IOException {
    XMLResource resource = (XMLResource) network.eResource();
    Map<String, Object> options =
        Map.of(
            OPTION_ENCODING,
            "UTF-8",
            OPTION_LINE_DELIMITER,
            "\n",
            OPTION_LINE_WIDTH,
            Integer.MAX_VALUE,
            OPTION_USE_FILE_BUFFER,
            network.getNodes().size() + network.getLinks().size() > LARGE,
            OPTION_USE_CACHED_LOOKUP_TABLE,
            new ArrayList<>());
    new Save(new FileSpelling(resource, folder), stop).save(resource, out, options);
  }

  private static NestworkException damaged(String name, Throwable cause) {
    int line = 0;
    String reason = String.valueOf(cause.getMessage());
    if (cause instanceof SAXParseException e) {
      line = e.getLineNumber();
    } else if (cause instanceof XMIException e) {
      line = e.getLine();
      reason = reason.replaceFirst("\\s*\\([^()]*\\)$", "");
    }
    return new NestworkException(
        name + " is damaged" + (line > 0 ? " at line " + line : "") + ": " + reason, cause);
  }

  @Override
  public EObject getEObject(String reference) {
    if (!getContents().isEmpty() && getContents().get(0) instanceof Network network) {
      for (; indexed < network.getNodes().size(); indexed++) {
        Node node = network.getNodes().get(indexed);
        nodesByReference.put(FileSpelling.reference(node), node);
      }
    }
    return nodesByReference.get(reference);
  }

  private static final class Save extends XMISaveImpl {
    private final BooleanSupplier stop;

    Save(XMLHelper helper, BooleanSupplier stop) {
      super(helper);
      this.stop = stop;
    }

    @Override
    protected void saveElement(InternalEObject object, EStructuralFeature feature) {
      if (stop.getAsBoolean()) {
        Optional.ofNullable(doc.getTemporaryFileName()).map(File::new).ifPresent(File::delete);
        throw new OperationCanceledException();
      }
      super.saveElement(object, feature);
    }
  }

  /** Knows our package alone; EMF would otherwise fetch any namespace that a file names. */
  private static final class Load extends XMILoadImpl {
    Load(XMLHelper helper) {
      super(helper);
    }

    @Override
    protected DefaultHandler makeDefaultHandler() {
      return new SAXXMIHandler(resource, helper, options) {
        @Override
        protected EPackage getPackageForURI(String location) {
          return NestworkPackage.eNS_URI.equals(location) ? NestworkPackage.eINSTANCE : null;
        }
      };
    }
  }
}
