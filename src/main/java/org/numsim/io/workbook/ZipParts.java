package org.numsim.io.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.numsim.io.text.InputFile;

/** Checks a zip archive before the workbook library reads it, since that library has no limits. */
final class ZipParts {
  private ZipParts() {}

  /** The names of the parts in lower case, if they are those of a whole workbook within limits. */
  static List<String> check(InputFile input, byte[] archive) throws IOException {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(archive)).get()) {
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      List<String> names = new ArrayList<>();
      parts.forEach(part -> names.add(part.getName().toLowerCase(Locale.ROOT)));
      requireWorkbook(input, names);
      long size = 0;
      byte[] block = new byte[1 << 16];
      for (ZipArchiveEntry part : parts) {
        // The sizes that an archive states may be wrong, so each part is unpacked and counted.
        CRC32 checksum = new CRC32();
        try (InputStream bytes = zip.getInputStream(part)) {
          for (int count = 0; count >= 0; count = bytes.read(block)) {
            checksum.update(block, 0, count);
            size += count;
            input.requireDocumentSize(size);
          }
        }
        if (checksum.getValue() != part.getCrc()) {
          throw new ZipException("wrong checksum");
        }
      }
      return names;
    }
  }

  private static void requireWorkbook(InputFile input, List<String> names) {
    if (names.contains("content.xml")) {
      throw input.error(
          0, "this is an OpenDocument file, such as .ods. Save the sheet as CSV or .xlsx.");
    }
    if (names.contains("xl/workbook.bin")) {
      throw input.error(0, "this is a binary workbook (.xlsb). Save the sheet as CSV or .xlsx.");
    }
    if (names.stream().noneMatch(name -> name.startsWith("xl/"))) {
      throw input.error(
          0,
          names.contains("[content_types].xml")
              ? "this is an Office document, but not a workbook. Save its table as CSV."
              : "this is a zip archive. Unpack it, and name one of its files.");
    }
  }
}
