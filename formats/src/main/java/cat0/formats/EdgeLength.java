package cat0.formats;

import org.jspecify.annotations.Nullable;

/**
 * Picks an edge's length from its attributes. {@code length} comes before {@code weight}, since
 * some programs give every edge a weight of 1 unasked.
 */
final class EdgeLength {
  private @Nullable String length;
  private @Nullable String weight;

  static boolean isName(String attribute) {
    String key = Text.key(attribute);
    return key.equals("length") || key.equals("weight");
  }

  void offer(String attribute, String value) {
    switch (Text.key(attribute)) {
      case "length" -> length = value;
      case "weight" -> weight = value;
      default -> {}
    }
  }

  @Nullable String text() {
    return length != null ? length : weight;
  }
}
