package org.hedgeway.network.internal.format;

import java.util.ArrayList;
import java.util.List;

/** One small valid file of each format. */
final class Samples {
  static final String DOW =
      """
      MULTIGEN.DAT:
      3 3 2
      1 2 1.5 10 100 1 1
      2 3 2 20 200 1 2
      1 3 5 30 300 1 3
      1 3 7
      2 3 8.25
      """;

  static final String SCENARIOS =
      """
      2
      0.25 4 5
      0.75 6 7.5
      """;

  static final String SND =
      """
      NAME : pair
      NODES : 2
      OUTSOURCING : 50
      CAPACITY : 9
      COMMODITIES : 2
      VEHICLES : 1
      COST :
      1 2
      3 4
      ORIGIN :
      1 2
      DESTINATION :
      2 1
      EOF
      """;

  static final String SND_SCENARIOS =
      """
      #_prob var_1 var_2
      0.25 4 8
      0.75 8 12
      """;

  static final String NETDES =
      """
      Three nodes in a row.
      +
      3
      0.3
      10
      0,1,0;0,0,1;0,0,0
      0,70,0;0,0,80;0,0,0
      2
      0.25,0.75
      --Scenarios--
      0,1,0;0,0,2;0,0,0
      0,10,0;0,0,20;0,0,0
      4,0,-4
      -----
      0,5,0;0,0,2;0,0,0
      0,10,0;0,0,24;0,0,0
      8,0,-8
      -----
      """;

  private Samples() {}

  /** The text with one line, counted from 1, replaced or added at the end. */
  static String with(String text, int line, String replacement) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    if (line > lines.size()) {
      lines.add(replacement);
    } else {
      lines.set(line - 1, replacement);
    }
    return String.join("\n", lines) + "\n";
  }
}
