/**
 * Reads and writes files. This package holds the public entry points: start with {@code Scenarios},
 * which reads, and {@code ScenarioWriter} and {@code GraphWriter}, which write.
 *
 * <p>The sub-packages are internal. Each uses only those before it in this list:
 *
 * <ol>
 *   <li>{@code text} decodes a file, and reads numbers and units.
 *   <li>{@code syntax} parses XML, JSON, YAML and other syntaxes into trees.
 *   <li>{@code table} finds a table's header, and reads its rows.
 *   <li>{@code build} turns another tool's graph and demands into links and flows.
 *   <li>{@code scenario} checks the keys of a scenario file.
 *   <li>{@code format} defines a file format. Its sub-packages have one file for each format.
 *   <li>{@code load} picks a file's format, and joins links and flows into a scenario.
 *   <li>{@code write} has the parts of the writers.
 * </ol>
 */
@NullMarked
package org.numsim.io;

import org.jspecify.annotations.NullMarked;
