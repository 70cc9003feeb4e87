package org.hedgeway.launcher.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Copies the jar in the first argument to the second, without its signature. The JVM verifies a
 * signed jar of the class path at every start, and keeps none of it in an ahead-of-time cache.
 */
public final class UnsignedCopy {
  private UnsignedCopy() {}

  public static void main(String[] arguments) throws IOException {
    try (ZipFile source = new ZipFile(arguments[0]);
        ZipOutputStream target =
            new ZipOutputStream(Files.newOutputStream(Path.of(arguments[1])))) {
      for (ZipEntry entry : source.stream().toArray(ZipEntry[]::new)) {
        if (!entry.getName().matches("META-INF/[^/]*\\.(SF|RSA|DSA|EC)")) {
          target.putNextEntry(new ZipEntry(entry.getName()));
          try (InputStream content = source.getInputStream(entry)) {
            content.transferTo(target);
          }
        }
      }
    }
  }
}
