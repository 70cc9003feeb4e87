package org.hedgeway.cli.tests;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a shell in an empty folder. */
abstract class InFolder {
  @TempDir Path folder;
  Shell shell;

  @BeforeEach
  void openShell() throws IOException {
    shell = new Shell(folder);
  }
}
