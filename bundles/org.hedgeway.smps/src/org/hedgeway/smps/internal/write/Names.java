package org.hedgeway.smps.internal.write;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Makes names that every MPS reader takes: printable ASCII, no blank, and each different. */
final class Names {
  /** Kept out of names, so that a suffix which starts with it makes no name of another. */
  static final char SEPARATOR = '@';

  private static final int LONGEST = 200;
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
  private static final Pattern UNSAFE = Pattern.compile("[^!-~]|[@$*'\"]");

  /** SCIP takes any name that starts like the first four for the objective or right-hand side. */
  private static final Pattern RESERVED =
      Pattern.compile("(?i)(rhs|right|obj|mini).*|SC|BL|UP|LO|FX|UI|LI|ROOT|MARKER|PERIODS|");

  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> copies = new HashMap<>();

  /** The name that is closest to the one wanted. */
  String take(String wanted) {
    String plain =
        ACCENTS.matcher(Normalizer.normalize(wanted, Normalizer.Form.NFD)).replaceAll("");
    String safe =
        UNSAFE.matcher(plain.substring(0, Math.min(LONGEST, plain.length()))).replaceAll("_");
    String base = RESERVED.matcher(safe).matches() ? "_" + safe : safe;
    String name = base;
    while (!taken.add(name)) {
      name = base + "_" + (copies.merge(base, 1, Integer::sum) + 1);
    }
    return name;
  }
}
