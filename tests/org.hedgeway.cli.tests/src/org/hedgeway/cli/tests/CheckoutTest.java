package org.hedgeway.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The script at the root of a checkout, on a tiny tree whose "build" only copies a file. */
class CheckoutTest extends InFolder {
  private static final String BUILD =
      """
      #!/bin/sh
      echo built >>"$BUILDS"
      echo 'the build log'
      out=releng/org.hedgeway.product/target/products/hedgeway/os/ws/arch
      mkdir -p $out && cp bundles/source $out/data && cp features/script $out/hedgeway
      """;
  private static final String PRODUCT =
      """
      #!/bin/sh
      if [ "$1" = wait ]; then
        echo waiting >&2
        until [ -e go ]; do sleep 0.1; done
      fi
      cat "$(dirname "$0")/data"
      """;
  private static final String RUN = "BUILDS=$PWD/builds 'check out/hedgeway' ";

  @BeforeEach
  void layOutCheckout() throws IOException {
    for (String file : List.of("hedgeway", "releng/find-jdk.sh")) {
      shell.write("check out/" + file, Files.readString(Shell.ROOT.resolve(file)));
    }
    for (String file :
        List.of("pom.xml", ".mvn/x", "examples/x", "targetplatform/x", "bundles/source")) {
      shell.write("check out/" + file, "one");
    }
    shell.write("check out/mvnw", BUILD);
    shell.write("check out/features/script", PRODUCT);
    shell.run("cd 'check out' && chmod +x hedgeway mvnw features/script").expect(0);
  }

  @Test
  void commandsThatStartTogetherShareOneBuild() throws IOException {
    assertEquals("oneone", shell.run(RUN + "x & " + RUN + "x; wait").expect(0).out());
    shell.write("check out/bundles/target/output", "is no source");
    assertEquals(new Shell.Ended(0, "one", ""), shell.run(RUN + "x"));
    assertEquals("built\n", shell.read("builds"));
  }

  @Test
  void aRebuildSparesARunningCommandAndRemovesUnusedBuilds() throws IOException {
    try (Shell.Running old = shell.start(RUN + "wait")) {
      old.awaitError("waiting");
      shell.write("check out/bundles/source", "two");
      assertEquals("two", shell.run(RUN + "x").expect(0).out());
      shell.write("go", "");
      assertEquals("one", old.await().expect(0).out());
    }
    shell.write("check out/bundles/source", "three");
    assertEquals("three", shell.run(RUN + "x").expect(0).out());
    assertEquals("three", shell.run("cat 'check out'/.product/*/data").out());
  }

  @Test
  void aFailedBuildShowsItsLogOnStandardError() throws IOException {
    shell.write("check out/mvnw", BUILD + "exit 1\n");
    Shell.Ended ended = shell.run(RUN + "x").expect(1);
    assertEquals("", ended.out());
    Shell.expectIn(ended.err(), "the build log", "failed");
  }
}
