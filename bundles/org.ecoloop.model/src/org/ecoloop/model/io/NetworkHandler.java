package org.ecoloop.model.io;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.ecoloop.model.EcoloopPackage;
import org.ecoloop.model.InputException;
import org.ecoloop.model.Limits;
import org.ecoloop.model.Network;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** EMF's XMI reader, stopped at the first fault and kept from opening anything but its input. */
final class NetworkHandler extends SAXXMIHandler {
  private static final String NAMESPACE = "urn:ecoloop:model:";

  private final String file;
  private final Map<EObject, Integer> lines = new HashMap<>();
  private Network network;
  private int version;

  NetworkHandler(String file, XMLResource resource, XMLHelper helper) {
    super(resource, helper, Map.of(XMLResource.OPTION_DEFER_IDREF_RESOLUTION, true));
    this.file = file;
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes)
      throws SAXException {
    if (network == null) {
      checkRoot(name, attributes);
    } else {
      Limits.checkSize(file, network.getVariables().size(), network.getInteractions().size());
      Limits.checkElements(file, lines.size());
    }
    if (attributes.getIndex("href") >= 0) {
      throw fault("the model refers to another file. An Ecoloop model must be complete in itself.");
    }
    super.startElement(uri, localName, name, attributes);
  }

  private void checkRoot(String name, Attributes attributes) {
    int colon = name.indexOf(':');
    String namespace =
        attributes.getValue(colon < 0 ? "xmlns" : "xmlns:" + name.substring(0, colon));
    if (namespace != null && namespace.matches(NAMESPACE + "[1-9]\\d{0,8}")) {
      version = Integer.parseInt(namespace.substring(NAMESPACE.length()));
      if (version > ModelFiles.FORMAT_VERSION) {
        throw fault(
            "the file was saved by a newer Ecoloop in format version %s; this release reads up to version %s. Update Ecoloop to open it."
                .formatted(version, ModelFiles.FORMAT_VERSION));
      }
      if (name.substring(colon + 1).equals("Network")) {
        return;
      }
    }
    throw fault("this is not an Ecoloop model: it starts with <" + name + ">.");
  }

  /** EMF would try to download the schema of a namespace that it does not know. */
  @Override
  protected EPackage getPackageForURI(String namespace) {
    if (!(NAMESPACE + version).equals(namespace)) {
      throw fault("the model holds an element that is not Ecoloop's.");
    }
    return EcoloopPackage.eINSTANCE;
  }

  @Override
  protected void processObject(EObject object) {
    if (network == null) {
      network = (Network) object;
    }
    lines.put(object, getLineNumber());
    super.processObject(object);
  }

  @Override
  public void endDocument() {
    super.endDocument();
    new Integrity(file, lines).check(network);
    Migration.upgrade(network, version);
  }

  @Override
  public void fatalError(SAXParseException failure) throws SAXException {
    throw failure;
  }

  @Override
  public void error(XMIException failure) {
    String cause;
    int line = failure.getLine();
    if (failure instanceof FeatureNotFoundException unknown) {
      cause =
          "\"" + unknown.getName() + "\" is not part of an Ecoloop model here. Check its spelling.";
    } else if (failure instanceof IllegalValueException illegal) {
      line = lines.getOrDefault(illegal.getObject(), line);
      Object value =
          illegal.getValue() instanceof EObject object
              ? object.eClass().getName()
              : illegal.getValue();
      cause = "\"" + value + "\" is not a valid value for " + illegal.getFeature().getName() + ".";
    } else if (failure instanceof UnresolvedReferenceException dangling) {
      cause = "no element has the ID \"" + dangling.getReference() + "\".";
    } else {
      cause = "the element here is not part of an Ecoloop model.";
    }
    throw InputException.at(file, line, cause);
  }

  private InputException fault(String cause) {
    return InputException.at(file, getLineNumber(), cause);
  }
}
