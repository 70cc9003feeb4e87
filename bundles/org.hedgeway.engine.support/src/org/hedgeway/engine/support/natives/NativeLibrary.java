package org.hedgeway.engine.support.natives;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.engine.EngineException;

/**
 * A C library from the natives fragment, loaded at its first use and never unloaded. Thread-safe.
 *
 * <p>An installation holds the fragment as a folder, so nothing is written at run time. Where it is
 * a jar, the files are copied to a private temporary folder for the time that loading takes.
 */
public final class NativeLibrary {
  private static final String OFF_VARIABLE = "HEDGEWAY_NO_NATIVES";
  private static final String OFF_PROPERTY = "hedgeway.noNatives";

  private final Map<Platform, List<String>> files;
  private @Nullable SymbolLookup symbols;
  private @Nullable String failure;

  /** Each list names the library's files on one platform, with the library itself last. */
  public NativeLibrary(List<String> linux, List<String> macos, List<String> windows) {
    files = Map.of(Platform.LINUX, linux, Platform.MACOS, macos, Platform.WINDOWS, windows);
  }

  /** Loads the library if need be. Returns one line on why it cannot be used, if so. */
  public synchronized Optional<String> whyUnavailable() {
    if (isSet(System.getenv(OFF_VARIABLE))) {
      return Optional.of(OFF_VARIABLE + " is set");
    }
    if (isSet(System.getProperty(OFF_PROPERTY))) {
      return Optional.of(OFF_PROPERTY + " is set");
    }
    if (symbols == null && failure == null) {
      try {
        symbols = load(Platform.current());
        NativeStreams.mute(this, Platform.current());
      } catch (IOException | RuntimeException | LinkageError e) {
        String message = e.getMessage();
        failure = (message == null ? e.toString() : message).replaceAll("\\s+", " ");
      }
    }
    String reason = failure;
    return reason == null ? Optional.empty() : Optional.of(reason);
  }

  /** Throws an {@link EngineException} if the library cannot be used. */
  public void require() {
    Optional<String> reason = whyUnavailable();
    if (reason.isPresent()) {
      throw new EngineException("A native library does not load: " + reason.get());
    }
  }

  /** A function of this library, which is looked up at its first call. */
  public NativeFunction function(String name) {
    return new NativeFunction(this, name);
  }

  synchronized MemorySegment address(String name) {
    SymbolLookup loaded = symbols;
    if (loaded == null) {
      require();
      return address(name);
    }
    return loaded
        .find(name)
        .orElseThrow(() -> new EngineException("A native library has no function " + name));
  }

  private SymbolLookup load(Platform platform) throws IOException {
    List<String> names = files.get(platform);
    List<URL> sources = new ArrayList<>();
    for (String name : names) {
      URL url = NativeLibrary.class.getResource("/natives/" + platform.folder() + "/" + name);
      if (url == null) {
        throw new IOException("this installation has no " + platform.folder() + "/" + name);
      }
      sources.add(url.getProtocol().startsWith("bundle") ? FileLocator.resolve(url) : url);
    }
    for (String name : platform.systemLibraries()) {
      SymbolLookup.libraryLookup(name, Arena.global());
    }
    if (sources.getLast().getProtocol().equals("file")) {
      return open(folderOf(sources.getLast()), names);
    }
    Path folder = Files.createTempDirectory("hedgeway-natives").toAbsolutePath();
    try {
      for (int k = 0; k < names.size(); k++) {
        try (InputStream in = sources.get(k).openStream()) {
          Files.copy(in, folder.resolve(names.get(k)));
        }
      }
      return open(folder, names);
    } finally {
      // Windows refuses to delete a loaded library, which then stays for the system to clear.
      names.forEach(name -> folder.resolve(name).toFile().delete());
      folder.toFile().delete();
    }
  }

  /**
   * Equinox leaves spaces and percent signs in file URLs as they are, where the JDK escapes them.
   */
  private static Path folderOf(URL url) {
    File file = new File(url.getPath());
    if (!file.exists()) {
      file = new File(URI.create(url.toExternalForm()));
    }
    return file.getAbsoluteFile().getParentFile().toPath();
  }

  private static SymbolLookup open(Path folder, List<String> names) {
    for (String dependency : names.subList(0, names.size() - 1)) {
      SymbolLookup.libraryLookup(folder.resolve(dependency), Arena.global());
    }
    return SymbolLookup.libraryLookup(folder.resolve(names.getLast()), Arena.global());
  }

  private static boolean isSet(@Nullable String value) {
    return value != null && !List.of("", "0", "false").contains(value);
  }
}
