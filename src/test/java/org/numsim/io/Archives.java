package org.numsim.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.text.StringEscapeUtils;

/** Writes gzip files, zip archives and workbooks, without the library that reads them. */
final class Archives {
  private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

  /** The number formats of the styles 1, 2, 3 and 4. */
  private static final String STYLES =
      """
      <styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0 &quot;Gbps&quot;"/>
      <numFmt numFmtId="165" formatCode="General\\ \\M\\b\\p\\s"/></numFmts>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="16"/>
      <xf numFmtId="3"/></cellXfs></styleSheet>
      """;

  private Archives() {}

  static byte[] gzip(byte[] content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static byte[] zip(Map<String, String> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        out.putNextEntry(new ZipEntry(part.getKey()));
        out.write(part.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** A workbook from names and tables in turn. See {@link #parts}. */
  static byte[] workbook(String... sheets) {
    return zip(parts(sheets));
  }

  /**
   * The parts of a workbook. Commas separate a table's cells. A cell that starts with a space is
   * the XML after a cell's address, and a sheet whose name starts with a dot is hidden.
   */
  static Map<String, String> parts(String... sheets) {
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put(
        "[Content_Types].xml",
        """
        <Types><Override PartName="/xl/workbook.xml" ContentType="%1$s.sheet.main+xml"/>
        <Override PartName="/xl/styles.xml" ContentType="%1$s.styles+xml"/>
        <Override PartName="/xl/sharedStrings.xml" ContentType="%1$s.sharedStrings+xml"/></Types>
        """
            .formatted(TYPE));
    Map<String, Integer> strings = new LinkedHashMap<>();
    StringBuilder list = new StringBuilder();
    StringBuilder targets = new StringBuilder();
    for (int i = 0; i < sheets.length; i += 2) {
      list.append(
          "<sheet name='%s' sheetId='%s' r:id='r%2$s' state='%s'/>"
              .formatted(sheets[i], i + 1, sheets[i].startsWith(".") ? "hidden" : "visible"));
      targets.append("<Relationship Id='r%s' Target='sheet%1$s.xml'/>".formatted(i + 1));
      parts.put("xl/sheet" + (i + 1) + ".xml", sheet(sheets[i + 1], strings));
    }
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
            + ("<sheets>" + list + "</sheets></workbook>"));
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + targets + "</Relationships>");
    parts.put("xl/styles.xml", STYLES);
    StringBuilder shared = new StringBuilder("<sst>");
    for (String text : strings.keySet()) {
      shared.append("<si><t>" + StringEscapeUtils.escapeXml10(text) + "</t></si>");
    }
    parts.put("xl/sharedStrings.xml", shared + "</sst>");
    return parts;
  }

  private static String sheet(String table, Map<String, Integer> strings) {
    StringBuilder xml = new StringBuilder("<worksheet xmlns='" + MAIN + "'><sheetData>");
    String[] rows = table.split("\n");
    for (int row = 1; row <= rows.length; row++) {
      if (rows[row - 1].isEmpty()) {
        continue;
      }
      xml.append("<row r='" + row + "'>");
      char column = 'A';
      for (String cell : rows[row - 1].split(",")) {
        String start = "<c r='" + column++ + row + "'";
        if (cell.startsWith(" ")) {
          xml.append(start + cell + "</c>");
        } else if (cell.matches("[\\d.]+(E-?\\d+)?")) {
          xml.append(start + "><v>" + cell + "</v></c>");
        } else if (!cell.isEmpty()) {
          strings.putIfAbsent(cell, strings.size());
          xml.append(start + " t='s'><v>" + strings.get(cell) + "</v></c>");
        }
      }
      xml.append("</row>");
    }
    return xml + "</sheetData></worksheet>";
  }
}
