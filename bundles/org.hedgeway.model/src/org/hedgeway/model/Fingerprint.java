package org.hedgeway.model;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.network.NetworkPackage;
import org.hedgeway.model.study.Problem;

/**
 * A digest of all that a result depends on. It leaves out the features that the metamodel annotates
 * with {@code urn:hedgeway:descriptive}, such as names and coordinates, and those that are not set,
 * so adding a feature to the metamodel does not change it. Coordinates do count in a problem whose
 * class is annotated with {@code urn:hedgeway:metric}.
 */
public final class Fingerprint {
  private static final String DESCRIPTIVE = "urn:hedgeway:descriptive";
  private static final String METRIC = "urn:hedgeway:metric";

  private final MessageDigest digest;
  private final Map<EClass, List<EStructuralFeature>> features = new HashMap<>();

  private final boolean metric;

  private Fingerprint(Problem problem) throws NoSuchAlgorithmException {
    metric = problem.eClass().getEAnnotation(METRIC) != null;
    digest = MessageDigest.getInstance("SHA-256");
  }

  /** The same for a copy of the problem, and after it has been saved and read again. */
  public static String of(Problem problem) {
    try {
      Fingerprint fingerprint = new Fingerprint(problem);
      fingerprint.addObject(problem);
      return HexFormat.of().formatHex(fingerprint.digest.digest(), 0, 16);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private void addObject(EObject object) {
    addText(object.eClass().getName());
    for (EStructuralFeature feature : features.computeIfAbsent(object.eClass(), this::relevant)) {
      if (object.eIsSet(feature)) {
        addText(feature.getName());
        if (object.eGet(feature) instanceof List<?> values) {
          values.forEach(value -> addValue(feature, value));
        } else {
          addValue(feature, object.eGet(feature));
        }
      }
    }
    addText("");
  }

  private List<EStructuralFeature> relevant(EClass type) {
    return type.getEAllStructuralFeatures().stream()
        .filter(feature -> !feature.isTransient())
        .filter(feature ->
            feature.getEAnnotation(DESCRIPTIVE) == null
                || metric && feature.getEContainingClass() == NetworkPackage.Literals.NODE)
        .toList();
  }

  private void addValue(EStructuralFeature feature, @Nullable Object value) {
    switch (value) {
      case EObject child when feature instanceof EReference r && r.isContainment() ->
          addObject(child);
      case EObject target -> addText(String.valueOf(EcoreUtil.getID(target)));
      case Double number -> addNumbers(number);
      case double[] numbers -> addNumbers(numbers);
      case int[] numbers -> addNumbers(Arrays.stream(numbers).asDoubleStream().toArray());
      case null, default -> addText(String.valueOf(value));
    }
  }

  private void addNumbers(double... numbers) {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + Long.BYTES * numbers.length);
    bytes.putInt(numbers.length);
    for (double number : numbers) {
      bytes.putLong(Double.doubleToLongBits(number));
    }
    digest.update(bytes.array());
  }

  private void addText(String text) {
    digest.update(text.getBytes(StandardCharsets.UTF_8));
    digest.update((byte) 0);
  }
}
