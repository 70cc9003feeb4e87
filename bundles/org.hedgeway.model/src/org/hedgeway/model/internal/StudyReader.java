package org.hedgeway.model.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.InputException;
import org.hedgeway.model.io.Decoding;
import org.hedgeway.model.io.Limit;
import org.hedgeway.model.network.NetworkPackage;
import org.hedgeway.model.study.Element;
import org.hedgeway.model.study.Problem;
import org.hedgeway.model.study.Study;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Reads a study and stops at its first fault. Unlike EMF's own loader it opens nothing but the
 * file: no entity, schema, namespace or linked object.
 */
final class StudyReader extends SAXXMIHandler {
  private static final Pattern VERSIONED = Pattern.compile("(.*:)(\\d{1,9})");
  private static final int LONGEST_DETAIL = 160;

  private final Path file;
  private final Set<String> ids = new HashSet<>();
  private final Map<String, Limit> limits = new HashMap<>();

  private StudyReader(Path file, XMIResourceImpl resource) {
    super(
        resource,
        new XMIHelperImpl(resource),
        Map.of(XMLResource.OPTION_DEFER_IDREF_RESOLUTION, true));
    this.file = file;

    for (Limit limit : Limit.values()) {
      limits.put(limit.unit(), limit);
    }
  }

  static Study read(Path file) {
    // Outside OSGi, this is what registers the packages.
    NetworkPackage.eINSTANCE.eClass();
    XMIResourceImpl resource =
        new XMIResourceImpl() {
          @Override
          protected @Nullable EObject getEObjectByID(@Nullable String id) {
            return getIntrinsicIDToEObjectMap().get(id);
          }
        };
    resource.setIntrinsicIDToEObjectMap(new HashMap<>());
    StudyReader reader = new StudyReader(file, resource);
    reader.parse();
    if (resource.getContents().size() != 1
        || !(resource.getContents().getFirst() instanceof Study study)
        || study.getProblem() == null) {
      throw reader.damaged(1, "it holds no problem");
    }
    resource.getContents().clear();
    study.getLayout().removeIf(placement -> placement.getElement() == null);
    return study;
  }

  private void parse() {
    try (BufferedReader text = new BufferedReader(Decoding.open(file))) {
      text.mark(1);
      if (text.read() != '\uFEFF') {
        text.reset();
      }
      parser().parse(new InputSource(text), this);
    } catch (SAXParseException e) {
      throw damaged(e.getLineNumber(), String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw Decoding.unreadable(file, e);
    } catch (InputException e) {
      throw e;
    } catch (SAXException | RuntimeException e) {
      throw damaged(getLineNumber(), "its structure is not that of a study");
    }
  }

  private SAXParser parser() throws SAXException {
    SAXParser parser;
    try {
      parser = SAXParserFactory.newDefaultInstance().newSAXParser();
    } catch (ParserConfigurationException e) {
      throw new SAXException(e);
    }
    parser.setProperty(javax.xml.XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // With no document type, all that these limits could count is escapes such as &amp;.
    parser.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    parser.setProperty(
        "http://xml.org/sax/properties/lexical-handler",
        new DefaultHandler2() {
          @Override
          public void startDTD(
              @Nullable String name, @Nullable String publicId, @Nullable String systemId) {
            throw new InputException(
                file,
                getLineNumber(),
                "a study may not declare a document type or entities",
                "Remove the DOCTYPE declaration.");
          }
        });
    return parser;
  }

  @Override
  protected @Nullable EPackage getPackageForURI(@Nullable String namespace) {
    if (namespace == null) {
      throw damaged(getLineNumber(), "an element is in no known namespace");
    }
    EPackage known = EPackage.Registry.INSTANCE.getEPackage(namespace);
    if (known != null) {
      return known;
    }
    Matcher wanted = VERSIONED.matcher(namespace);
    if (wanted.matches()) {
      for (String installed : Set.copyOf(EPackage.Registry.INSTANCE.keySet())) {
        Matcher own = VERSIONED.matcher(installed);
        if (own.matches()
            && own.group(1).equals(wanted.group(1))
            && Integer.parseInt(own.group(2)) < Integer.parseInt(wanted.group(2))) {
          throw new InputException(
              file,
              "the study has format version "
                  + wanted.group(2)
                  + " ("
                  + namespace
                  + "), and this Hedgeway reads version "
                  + own.group(2),
              "Open it with a newer Hedgeway.");
        }
      }
    }
    throw new InputException(
        file,
        getLineNumber(),
        "no installed plugin knows '" + shortened(namespace) + "'",
        "Install the plugin that made this study.");
  }

  @Override
  protected void handleProxy(@Nullable InternalEObject proxy, @Nullable String target) {
    throw damaged(getLineNumber(), "it links to '" + target + "' outside itself");
  }

  @Override
  protected void setAttribValue(
      @Nullable EObject object, @Nullable String name, @Nullable String value) {
    if (object != null
        && value != null
        && value.contains("#")
        && object.eClass().getEStructuralFeature(name) instanceof EReference) {
      handleProxy(null, value);
    }
    super.setAttribValue(object, name, value);
  }

  @Override
  protected void processObject(@Nullable EObject object) {
    super.processObject(object);
    if (object instanceof Element element) {
      String id = element.getId();
      if (id == null || !id.matches("[^\\s#:/?]+")) {
        throw damaged(getLineNumber(), "an element has no valid id");
      }
      if (!ids.add(id)) {
        throw damaged(getLineNumber(), "two elements have the id '" + id + "'");
      }
      if (element.eContainer() instanceof Problem problem
          && problem.eGet(element.eContainingFeature()) instanceof List<?> siblings
          && limits.get(element.eContainingFeature().getName()) instanceof Limit limit
          && siblings.size() > limit.most()) {
        throw new InputException(
            file,
            getLineNumber(),
            "the study is over " + limit.describe(),
            "Use a smaller problem.");
      }
    }
  }

  @Override
  public void error(@Nullable XMIException fault) {
    throw switch (fault) {
      case FeatureNotFoundException e -> unknown(e.getLine(), e.getName());
      case org.eclipse.emf.ecore.xmi.ClassNotFoundException e -> unknown(e.getLine(), e.getName());
      case UnresolvedReferenceException e ->
          damaged(e.getLine(), "no element has the id '" + e.getReference() + "'");
      case IllegalValueException e ->
          damaged(e.getLine(), "'" + e.getFeature().getName() + "' has a value of the wrong kind");
      case null, default -> damaged(getLineNumber(), "its structure is not that of a study");
    };
  }

  @Override
  public void fatalError(@Nullable SAXParseException fault) throws SAXException {
    throw Objects.requireNonNull(fault);
  }

  private InputException unknown(int line, String name) {
    return new InputException(
        file,
        Math.max(1, line),
        "the study is damaged or comes from a newer Hedgeway: '"
            + shortened(name)
            + "' is not known here",
        "Open it with a newer Hedgeway, or restore it from a copy.");
  }

  private InputException damaged(int line, String detail) {
    return new InputException(
        file,
        Math.max(1, line),
        "the study is damaged (" + shortened(detail.replaceFirst("\\.$", "")) + ")",
        "Restore it from a copy, or correct it in a text editor.");
  }

  private static String shortened(String text) {
    return text.length() > LONGEST_DETAIL ? text.substring(0, LONGEST_DETAIL) + "..." : text;
  }
}
