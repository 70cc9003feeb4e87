package org.hedgeway.model.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.FileFormat;
import org.hedgeway.model.Studies;
import org.hedgeway.model.io.AtomicFiles;
import org.hedgeway.model.study.Study;

/** A whole study as XMI: its problem, scenarios, layout and runs. */
public final class StudyFormat implements FileFormat {
  @Override
  public String id() {
    return Studies.FORMAT;
  }

  @Override
  public String description() {
    return "A study: the problem, its scenarios, its diagram and its saved runs.";
  }

  /** The extension counts too, so that a study whose start is damaged is called damaged. */
  @Override
  public Match recognise(Path input, List<String> head) {
    boolean declared =
        !head.isEmpty()
            && head.getFirst().startsWith("<")
            && head.stream().anyMatch(line -> line.contains("urn:hedgeway:study:"));
    boolean named = input.toString().toLowerCase(Locale.ROOT).endsWith(Studies.EXTENSION);
    return declared || named && Files.isRegularFile(input) ? Match.PROBLEM : Match.NONE;
  }

  @Override
  public Study read(
      Path input, @Nullable Path scenarios, Settings settings, Consumer<String> warnings) {
    if (scenarios != null) {
      throw new InputException(
          input, "a study holds its own scenarios", "Leave out the scenario file.");
    }
    return StudyReader.read(input);
  }

  @Override
  public List<String> extensions() {
    return List.of(Studies.EXTENSION);
  }

  @Override
  public List<String> omissions(Study study) {
    return List.of();
  }

  @Override
  public List<Path> write(Study study, Path output) {
    XMIResourceImpl resource =
        new XMIResourceImpl() {
          @Override
          protected XMLHelper createXMLHelper() {
            return new PrintableText(this);
          }
        };
    resource.setEncoding("UTF-8");
    resource.getContents().add(Studies.copy(study));
    Map<String, Object> options =
        Map.of(
            XMLResource.OPTION_LINE_DELIMITER, "\n", XMLResource.OPTION_CONFIGURATION_CACHE, false);
    AtomicFiles.write(Map.of(output, out -> resource.save(out, options)));
    return List.of(output);
  }

  /** Replaces the characters that XML cannot hold, which would otherwise fail the whole save. */
  private static final class PrintableText extends XMIHelperImpl {
    private static final Pattern FORBIDDEN =
        Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

    PrintableText(XMLResource resource) {
      super(resource);
    }

    @Override
    public @Nullable String convertToString(
        @Nullable EFactory factory, @Nullable EDataType type, @Nullable Object value) {
      return value instanceof String text
          ? FORBIDDEN.matcher(text).replaceAll("\uFFFD")
          : super.convertToString(factory, type, value);
    }
  }
}
