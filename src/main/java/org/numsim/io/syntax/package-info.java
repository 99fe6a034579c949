/**
 * Parsers that turn text into a tree with line numbers, without interpreting it, and the lexer for
 * formats that no library parses. Start with {@code Element}, which is the tree.
 */
@NullMarked
package org.numsim.io.syntax;

import org.jspecify.annotations.NullMarked;
