package org.numsim.io.syntax;

import org.apiguardian.api.API;
import org.numsim.io.syntax.Element.ElementShape;
import org.numsim.io.syntax.Lexer.TokenType;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.TextEncoding;
import org.numsim.network.Progress;

/** Parses GML into {@link Element}s. */
@API(status = API.Status.INTERNAL)
public final class GmlParser {
  private GmlParser() {}

  public static Element parse(InputFile input, Progress progress) {
    String text = input.text();
    TreeBuilder tree = new TreeBuilder(input, text, progress);
    Lexer lexer = new Lexer(new BracketScanner(input, text, "[]"));
    while (lexer.type() != TokenType.END || tree.depth() > 0) {
      if (tree.depth() > 0 && lexer.skip("]")) {
        tree.close("");
        continue;
      }
      if (lexer.type() != TokenType.WORD) {
        throw lexer.unexpected(tree.depth() > 0 ? "a key or ']'" : "a key");
      }
      int line = lexer.line();
      String key = lexer.value("a key");
      if (!Character.isLetter(key.charAt(0)) && key.charAt(0) != '_') {
        throw input.error(line, "'" + key + "' stands where a key should. Put quotes around text.");
      }
      if (lexer.skip("[")) {
        tree.open(key, ElementShape.MAP, line);
      } else {
        tree.text(
            key,
            TextEncoding.withoutEntities(lexer.value("a value for '" + key + "'")).strip(),
            line);
      }
    }
    return Element.map("", tree.top(), 1);
  }
}
