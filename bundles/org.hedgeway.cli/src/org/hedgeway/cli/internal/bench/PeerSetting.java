package org.hedgeway.cli.internal.bench;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Settings;

/** A way to run HiGHS on the extensive form. */
enum PeerSetting {
  STRONG("strong", "simplex"),
  STRONG_IPM("strong", "ipm"),
  WEAK("weak", "simplex"),
  /** For a linear program, which the strong form's rows would only make larger. */
  SIMPLEX("weak", "simplex"),
  /** For a linear program, likewise. */
  IPM("weak", "ipm");

  /** Those for an instance that names none. */
  static final List<PeerSetting> USUAL = List.of(STRONG, STRONG_IPM, WEAK);

  private final Settings settings;

  PeerSetting(String form, String method) {
    settings = new Settings(Map.of("extensive.form", form, "extensive.lp", method));
  }

  /**
   * Reads ids with commas between them, or "all" for the usual ones.
   *
   * @throws InputException for any other word
   */
  static List<PeerSetting> parse(String ids) {
    return ids.equals("all")
        ? USUAL
        : Stream.of(ids.split(",", -1)).map(PeerSetting::find).distinct().toList();
  }

  private static PeerSetting find(String id) {
    String known = Stream.of(values()).map(PeerSetting::id).collect(Collectors.joining(", "));
    return Stream.of(values())
        .filter(setting -> setting.id().equals(id))
        .findFirst()
        .orElseThrow(() ->
            new InputException(
                "the peer has no setting '" + id + "'", "Write all, or some of: " + known + "."));
  }

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Settings settings() {
    return settings;
  }
}
