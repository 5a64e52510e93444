package cat0.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** Names packed end to end in UTF-8 under a hash index: about 10 bytes a name beyond its text. */
final class NameTable implements Names {
  private static final int MOST_BYTES = Integer.MAX_VALUE - 16;

  private byte[] text;
  private int[] starts;
  private int size;

  /** Linear probing; a slot holds its vertex plus one, so that 0 is empty. */
  private int[] slots;

  NameTable() {
    this(new byte[64], new int[16], 0);
  }

  private NameTable(byte[] text, int[] starts, int size) {
    this.text = text;
    this.starts = starts;
    this.size = size;
    this.slots = index(size + size / 2 + 8);
  }

  /** Returns a copy with no spare room, which later additions leave alone. */
  NameTable snapshot() {
    return new NameTable(Arrays.copyOf(text, starts[size]), Arrays.copyOf(starts, size + 1), size);
  }

  /** Returns the vertex with this name, numbering it next if it is new. */
  int intern(String name) {
    byte[] bytes = name.getBytes(UTF_8);
    int slot = slotOf(bytes);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    int start = starts[size];
    if (bytes.length > MOST_BYTES - start) {
      throw new InputException("the vertices' names take more than 2 GB together");
    }
    text = ByteArrays.grow(text, start + bytes.length);
    starts = IntArrays.grow(starts, size + 2);
    System.arraycopy(bytes, 0, text, start, bytes.length);
    size++;
    starts[size] = start + bytes.length;
    slots[slot] = size;
    if (size > slots.length / 3 * 2) {
      slots = index(3 * size);
    }
    return size - 1;
  }

  @Override
  public String name(int vertex) {
    return new String(text, starts[vertex], starts[vertex + 1] - starts[vertex], UTF_8);
  }

  @Override
  public int find(String name) {
    return slots[slotOf(name.getBytes(UTF_8))] - 1;
  }

  private int slotOf(byte[] name) {
    int slot = home(name, 0, name.length, slots.length);
    while (slots[slot] != 0
        && !Arrays.equals(
            text, starts[slots[slot] - 1], starts[slots[slot]], name, 0, name.length)) {
      slot = slot + 1 == slots.length ? 0 : slot + 1;
    }
    return slot;
  }

  private int[] index(int capacity) {
    int[] index = new int[capacity];
    for (int vertex = 0; vertex < size; vertex++) {
      int slot = home(text, starts[vertex], starts[vertex + 1], capacity);
      while (index[slot] != 0) {
        slot = slot + 1 == capacity ? 0 : slot + 1;
      }
      index[slot] = vertex + 1;
    }
    return index;
  }

  private static int home(byte[] bytes, int from, int to, int capacity) {
    long hash = 0;
    for (int i = from; i < to; i++) {
      hash = (hash + bytes[i] + 1) * 0x100000001b3L;
    }
    return (int) (((HashCommon.murmurHash3(hash) >>> 32) * capacity) >>> 32);
  }
}
