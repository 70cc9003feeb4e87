package org.hedgeway.ui.internal;

import java.util.Collection;
import org.hedgeway.core.InputException;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** Puts a failure into words. */
public final class Blame {
  private Blame() {}

  /** The message for bad input, or else the plugin that threw and what it threw. */
  public static String describe(Throwable fault) {
    Throwable root = fault;
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      if (cause instanceof InputException) {
        return String.valueOf(cause.getMessage());
      }
      root = cause;
    }
    if (root instanceof OutOfMemoryError) {
      return "Hedgeway ran out of memory. Close a study, or allow more memory, as in JAVA_OPTS=-Xmx8g.";
    }
    return describe(plugin(root), root);
  }

  /** The same, where the plugin is known. */
  public static String describe(String plugin, Throwable fault) {
    return "The plugin "
        + plugin
        + " failed: "
        + fault
        + "\n\nYou can go on working and save your study.";
  }

  /** The first bundle on the stack that is not of the platform, judged by the names of classes. */
  private static String plugin(Throwable fault) {
    Bundle own = FrameworkUtil.getBundle(Blame.class);
    for (StackTraceElement frame : fault.getStackTrace()) {
      String file = "/" + frame.getClassName().replace('.', '/') + ".class";
      for (Bundle bundle : own.getBundleContext().getBundles()) {
        String name = String.valueOf(bundle.getSymbolicName());
        if (!name.startsWith("org.eclipse.") && holds(bundle, file)) {
          return name;
        }
      }
    }
    return own.getSymbolicName();
  }

  /** Looks along the bundle's own class path, which may have folders and inner jars. */
  private static boolean holds(Bundle bundle, String file) {
    int name = file.lastIndexOf('/') + 1;
    return bundle.adapt(BundleWiring.class) instanceof BundleWiring wiring
        && wiring.listResources(
                file.substring(0, name), file.substring(name), BundleWiring.LISTRESOURCES_LOCAL)
            instanceof Collection<String> found
        && !found.isEmpty();
  }
}
