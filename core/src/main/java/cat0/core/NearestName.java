package cat0.core;

import java.util.Locale;

/** Suggests what a mistyped name may have meant. */
final class NearestName {
  /** Up to this many vertices all names are compared; beyond, only near misses are looked up. */
  private static final int MOST_COMPARED = 2_000;

  private static final int LONGEST = 64;
  private static final String LETTERS =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-.";

  private NearestName() {}

  /** Returns the end of the message about an unknown name, which may be empty. */
  static String hint(Complex complex, String name) {
    if (complex.names == Names.NUMBERS) {
      return "; the vertices are numbered from 0 to " + (complex.vertexCount() - 1);
    }
    if (name.length() > LONGEST) {
      return "";
    }
    int nearest =
        complex.vertexCount() <= MOST_COMPARED
            ? compareAll(complex, name)
            : oneEditAway(complex.names, name);
    return nearest < 0 ? "" : "; the nearest name is '" + Names.quote(complex, nearest) + "'";
  }

  private static int compareAll(Complex complex, String name) {
    String wanted = name.toLowerCase(Locale.ROOT);
    int nearest = -1;
    int least = LONGEST;
    for (int v = 0; v < complex.vertexCount(); v++) {
      String other = complex.name(v).toLowerCase(Locale.ROOT);
      if (Math.abs(other.length() - wanted.length()) < least) {
        int distance = editDistance(wanted, other);
        if (distance < least) {
          least = distance;
          nearest = v;
        }
      }
    }
    return nearest;
  }

  private static int oneEditAway(Names names, String name) {
    int found =
        Math.max(
            names.find(name.toLowerCase(Locale.ROOT)), names.find(name.toUpperCase(Locale.ROOT)));
    for (int i = name.length(); found < 0 && i >= 0; i--) {
      String before = name.substring(0, i);
      String after = name.substring(Math.min(i + 1, name.length()));
      found = names.find(before + after);
      for (int j = 0; found < 0 && j < LETTERS.length(); j++) {
        String start = before + LETTERS.charAt(j);
        found = Math.max(names.find(start + after), names.find(start + name.substring(i)));
      }
    }
    return found;
  }

  private static int editDistance(String a, String b) {
    int[] row = new int[b.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[b.length()];
  }
}
