package cat0.formats;

import org.jspecify.annotations.Nullable;

/**
 * What the user asks of every format's reader.
 *
 * @param unit whether every edge gets length 1
 * @param onePart whether to keep one part of a space in several
 * @param partAt a point of the part to keep, or null for the largest
 */
record Options(boolean unit, boolean onePart, @Nullable String partAt) {
  static final Options DEFAULT = new Options(false, false, null);
}
