package org.hedgeway.network.internal.format;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.FileFormat;
import org.hedgeway.model.Studies;
import org.hedgeway.model.study.Study;

/** One commodity with several sources and sinks; costs, capacities and balances vary. */
public final class NetdesFormat implements FileFormat {
  @Override
  public String id() {
    return "netdes";
  }

  @Override
  public String description() {
    return "A single-commodity network as matrices, with its scenarios (the netdes set).";
  }

  @Override
  public Match recognise(Path input, List<String> head) {
    return head.contains(NetdesReader.START) ? Match.PROBLEM : Match.NONE;
  }

  @Override
  public Study read(
      Path input, @Nullable Path scenarios, Settings settings, Consumer<String> warnings) {
    if (scenarios != null) {
      throw new InputException(
          input,
          "a netdes file holds its own scenarios, so " + scenarios + " cannot be used",
          "Leave out --scenarios.");
    }
    return Studies.of(NetdesReader.read(input, warnings));
  }
}
