package org.numsim.io.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.numsim.io.InputException;

/** Recognises, measures and unpacks a gzip file. */
final class Gzip {
  private static final int BLOCK = 1 << 16;

  private Gzip() {}

  static boolean hasSignature(byte[] head) {
    return head.length > 1 && head[0] == 0x1f && head[1] == (byte) 0x8b;
  }

  static InputStream unpacked(InputStream packed) throws IOException {
    try {
      return new GZIPInputStream(packed, BLOCK);
    } catch (IOException e) {
      packed.close();
      throw e;
    }
  }

  /**
   * Unpacks the stream without keeping it, because the size that a gzip file states may be wrong.
   * This also finds a damaged file before any of it is parsed.
   */
  static long unpackedSize(String name, InputStream packed, long packedSize) throws IOException {
    long most = InputLimits.unpackedBytes(packedSize);
    long size = 0;
    try (InputStream bytes = unpacked(packed)) {
      byte[] block = new byte[BLOCK];
      for (int count = 0; count >= 0 && size <= most; count = bytes.read(block)) {
        size += count;
      }
    } catch (EOFException | ZipException e) {
      throw new InputException(
          name, 0, "this gzip file is damaged or cut short. Download or pack it again.");
    }
    if (size > most) {
      throw new InputException(
          name,
          0,
          "it unpacks to over the limit of %s MB for a gzip file of its size. Unpack it first."
              .formatted(most / InputLimits.MEGABYTE));
    }
    return size;
  }
}
