package org.hedgeway.launcher.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Picks the bundles that the command line needs. Each one more is a record to load at every start,
 * and the workbench has three times as many.
 */
final class Headless {
  private static final String WIDGETS = "org.eclipse.swt";

  private Headless() {}

  /** Our bundles and those that use them, unless they need widgets, and all that these need. */
  static Set<Bundle> of(List<Bundle> resolved) {
    Set<Bundle> kept = new HashSet<>();
    for (Bundle bundle : resolved) {
      Set<Bundle> needed = new HashSet<>();
      collect(bundle, needed);
      List<String> names =
          needed.stream().map(one -> String.valueOf(one.getSymbolicName())).toList();
      if (!names.contains(WIDGETS)
          && names.stream().anyMatch(name -> name.startsWith("org.hedgeway."))) {
        kept.addAll(needed);
      }
    }
    return kept;
  }

  private static void collect(Bundle bundle, Set<Bundle> needed) {
    if (needed.add(bundle) && bundle.adapt(BundleWiring.class) instanceof BundleWiring wiring) {
      wiring
          .getRequiredWires(null)
          .forEach(wire -> collect(wire.getProvider().getBundle(), needed));
      wiring
          .getProvidedWires(BundleRevision.HOST_NAMESPACE)
          .forEach(wire -> collect(wire.getRequirer().getBundle(), needed));
    }
  }
}
