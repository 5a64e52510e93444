package cat0.draw;

/** The pictures' colours, which stay apart in grey print and for colour-blind readers. */
final class Style {
  static final String PAPER = "#fff";
  static final String INK = "#1f2733";
  static final String OUTLINE = "#4a5568";
  static final String EDGE = "#97a1b0";
  static final String FACE = "#f1f3f6";
  static final String LAYER = "#5b6b85";
  static final String BLOCKED = "#c2c8d2";
  static final String INTERVAL = "#56a8f0";
  static final double INTERVAL_OPACITY = 0.3;

  /** The geodesic, and a refusal's witness. */
  static final String ACCENT = "#d9381e";

  private Style() {}

  /** Returns the colour of boundary path 0 or 1. */
  static String side(int side) {
    return side == 0 ? "#14509c" : "#0b9b82";
  }
}
