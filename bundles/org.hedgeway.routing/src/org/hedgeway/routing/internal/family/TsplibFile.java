package org.hedgeway.routing.internal.family;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hedgeway.core.InputException;
import org.hedgeway.model.internal.family.Fields;
import org.hedgeway.model.internal.family.Quantity;
import org.hedgeway.model.io.Limit;
import org.hedgeway.model.io.TextInput;
import org.hedgeway.routing.internal.routing.Metric;

/** The keywords and sections of a TSPLIB file, as they are written. */
final class TsplibFile {
  static final Map<String, Metric> METRICS =
      Map.of(
          "EUC_2D", Metric.ROUNDED,
          "EXACT_2D", Metric.EUCLIDEAN,
          "CEIL_2D", Metric.CEILING,
          "ATT", Metric.ATT,
          "GEO", Metric.GEOGRAPHIC,
          "EXPLICIT", Metric.MATRIX);

  /** A triangle by columns is the other triangle by rows. */
  private static final Map<String, String> LAYOUTS =
      Map.of(
          "FULL_MATRIX", "FULL_MATRIX",
          "UPPER_ROW", "UPPER_ROW",
          "LOWER_ROW", "LOWER_ROW",
          "UPPER_DIAG_ROW", "UPPER_DIAG_ROW",
          "LOWER_DIAG_ROW", "LOWER_DIAG_ROW",
          "UPPER_COL", "LOWER_ROW",
          "LOWER_COL", "UPPER_ROW",
          "UPPER_DIAG_COL", "LOWER_DIAG_ROW",
          "LOWER_DIAG_COL", "UPPER_DIAG_ROW");

  private static final Pattern KEYWORD = Pattern.compile("([A-Za-z_]+) *:? *(.*)");

  /** The value of each keyword. A section has an empty one. */
  final Map<String, String> keywords = new HashMap<>();

  int size;
  double capacity;

  // By node, from 0. They are empty where the file has no such section.
  double[][] coordinates = new double[0][];
  double[][] display = new double[0][];
  double[][] demands = new double[0][];
  double[] matrix = new double[0];

  /** Counted from 0. */
  int depot;

  /** Whether the optional line EOF came, which alone shows that nothing was cut off. */
  boolean whole;

  private final TextInput text;
  private boolean more;

  TsplibFile(TextInput text) {
    this.text = text;
  }

  void read() {
    text.expectLine("a TSPLIB problem");
    more = true;
    while (more) {
      Matcher line = KEYWORD.matcher(text.text().strip());
      if (!line.matches()) {
        throw text.error(
            "a keyword is expected here, not " + text.quoted(0),
            "Start each section with its keyword, and check that DIMENSION is the number of nodes.");
      }
      String key = line.group(1).toUpperCase(Locale.ROOT);
      if (key.equals("EOF")) {
        text.expectEnd("EOF");
        whole = true;
        return;
      }
      String earlier = keywords.get(key);
      if (earlier != null && !key.equals("COMMENT")) {
        throw text.error(key + " comes twice", "Remove one of them.");
      }
      keywords.put(key, earlier == null ? line.group(2) : earlier + " " + line.group(2));
      if (key.endsWith("_SECTION")) {
        section(key, line.group(2));
      } else {
        keyword(key);
        more = text.nextLine();
      }
    }
  }

  /** The first word of a keyword's value in capitals, or nothing. */
  String word(String key) {
    return keywords.getOrDefault(key, "").split(" ", 2)[0].toUpperCase(Locale.ROOT);
  }

  private void keyword(String key) {
    switch (key) {
      case "NAME", "COMMENT", "DISPLAY_DATA_TYPE", "VEHICLES" -> {}
      case "TYPE" -> choice(key, List.of("TSP", "CVRP"));
      case "EDGE_WEIGHT_TYPE" -> choice(key, METRICS.keySet().stream().sorted().toList());
      case "EDGE_WEIGHT_FORMAT" -> {
        if (!word(key).equals("FUNCTION")) {
          choice(key, LAYOUTS.keySet().stream().sorted().toList());
        }
      }
      case "NODE_COORD_TYPE" -> choice(key, List.of("TWOD_COORDS", "NO_COORDS"));
      case "DIMENSION" -> dimension(value(key));
      case "CAPACITY" -> {
        capacity = Quantity.CAPACITY.read(text, value(key));
        if (capacity == 0) {
          throw text.error("the capacity is 0", "Give more than zero.");
        }
      }
      default -> throw unsupported(key);
    }
  }

  /** The field of this line that holds the keyword's one value. */
  private int value(String key) {
    text.splitAt(":");
    int field = text.fields() > 1 && text.field(1).equals(":") ? 2 : 1;
    text.expectFields(field + 1, "the line", key + " : number");
    return field;
  }

  private void dimension(int field) {
    if (text.number(field, "the number of nodes") > RoutingRules.MOST_PLACES) {
      throw text.error(
          "the number of nodes is "
              + text.quoted(field)
              + ", over the limit of "
              + RoutingRules.MOST_PLACES
              + " for a tour",
          "Correct it, or use a smaller problem.");
    }
    size = text.size(field, 2, Limit.NODES);
  }

  private void choice(String key, List<String> supported) {
    if (!supported.contains(word(key))) {
      throw text.error(
          "the " + key + " '" + word(key) + "' is not supported",
          "Use one of: " + String.join(", ", supported) + ".");
    }
  }

  private InputException unsupported(String key) {
    return text.error(
        "the keyword " + key + " is not supported",
        "Correct it, or remove it if the problem is to be solved without it.");
  }

  /** Reads a section, and stops on the line after it. */
  private void section(String key, String rest) {
    if (size == 0) {
      throw text.error(
          key + " comes before DIMENSION", "Give the number of nodes first, as DIMENSION : 20.");
    } else if (!rest.isEmpty()) {
      throw text.error(
          "there is more on the line of " + key, "Start its numbers on the next line.");
    }
    switch (key) {
      case "NODE_COORD_SECTION" -> coordinates = table(key, "node x y");
      case "DISPLAY_DATA_SECTION" -> display = table(key, "node x y");
      case "DEMAND_SECTION" -> demands = table(key, "node demand");
      case "EDGE_WEIGHT_SECTION" -> weights();
      case "DEPOT_SECTION" -> depots();
      default -> throw unsupported(key);
    }
  }

  /** Moves on, and tells whether that line is still part of a section. */
  private boolean nextData() {
    more = text.nextLine();
    return more && !Character.isLetter(text.field(0).charAt(0));
  }

  /** A line for each node, in any order. */
  private double[][] table(String key, String layout) {
    int width = layout.split(" ").length - 1;
    double[][] rows = new double[size][0];
    while (nextData()) {
      text.expectFields(width + 1, "a line of " + key, layout);
      int node = Fields.node(text, 0, "the first field", size) - 1;
      if (rows[node].length > 0) {
        throw text.error(
            "node " + (node + 1) + " comes twice in " + key, "Give each node one line.");
      }
      rows[node] =
          width == 1
              ? new double[] {Quantity.DEMAND.read(text, 1)}
              : new double[] {text.number(1, "a coordinate"), text.number(2, "a coordinate")};
    }
    for (int node = 0; node < size; node++) {
      if (rows[node].length == 0) {
        throw text.error(
            key + " ends here without node " + (node + 1) + " of " + size,
            "Give each node a line, or correct DIMENSION.");
      }
    }
    return rows;
  }

  private void depots() {
    boolean found = false;
    while (nextData()) {
      for (int f = 0; f < text.fields(); f++) {
        if (text.number(f, "the depot") == -1) {
          continue;
        } else if (found) {
          throw text.error("node " + text.quoted(f) + " is a second depot", "Keep only one.");
        }
        depot = Fields.node(text, f, "the depot", size) - 1;
        found = true;
      }
    }
  }

  private void weights() {
    String format = word("EDGE_WEIGHT_FORMAT");
    String layout = LAYOUTS.getOrDefault(format, "");
    if (layout.isEmpty()) {
      throw text.error(
          "the layout of the distance matrix is not given",
          "Name it before the matrix, as in EDGE_WEIGHT_FORMAT : FULL_MATRIX.");
    }
    int[] cells = cells(layout);
    matrix = new double[size * size];
    long count = 0;
    while (nextData()) {
      for (int f = 0; f < text.fields(); f++, count++) {
        double weight = text.number(f, "a distance");
        if (count < cells.length) {
          store(cells[(int) count] / size, cells[(int) count] % size, weight, layout);
        }
      }
    }
    if (count != cells.length) {
      throw text.error(
          "the distance matrix that ends here has "
              + count
              + " numbers, but a "
              + format
              + " of "
              + size
              + " nodes has "
              + cells.length,
          "Correct the matrix, DIMENSION or EDGE_WEIGHT_FORMAT.");
    }
  }

  /** The diagonal is ignored, since files fill it with anything. */
  private void store(int row, int column, double weight, String layout) {
    if (row == column) {
      return;
    } else if (!Quantity.DEMAND.allows(weight)) {
      throw text.error(
          "the distance from node "
              + (row + 1)
              + " to node "
              + (column + 1)
              + " is "
              + Fields.plain(weight),
          "Give a number from 0 to 1e15.");
    }
    matrix[row * size + column] = weight;
    if (!layout.equals("FULL_MATRIX")) {
      matrix[column * size + row] = weight;
    }
  }

  /** The places in the full matrix of a layout's numbers, in their order. */
  private int[] cells(String layout) {
    int skipped = layout.contains("DIAG") ? 0 : 1;
    int[] cells = new int[size * size];
    int count = 0;
    for (int row = 0; row < size; row++) {
      int from = layout.startsWith("UPPER") ? row + skipped : 0;
      int to = layout.startsWith("LOWER") ? row - skipped : size - 1;
      for (int column = from; column <= to; column++) {
        cells[count++] = row * size + column;
      }
    }
    return Arrays.copyOf(cells, count);
  }
}
