package org.hedgeway.cli.internal.host;

import java.nio.file.Path;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The product that this process runs. */
public final class Installation {
  private Installation() {}

  /** The folder that holds the start script, the plugins and the benchmark suites. */
  public static Path home() {
    return Path.of(System.getProperty("hedgeway.home", "."));
  }

  /** The release, followed by the time of the build. */
  public static String version() {
    Bundle bundle = FrameworkUtil.getBundle(Installation.class);
    return bundle == null ? "(not a product build)" : bundle.getVersion().toString();
  }
}
