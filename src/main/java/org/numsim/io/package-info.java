/**
 * Reads and writes files. The ways in are {@code Scenarios}, {@code ScenarioWriter} and {@code
 * GraphWriter}. A file that is read passes through these groups in order:
 *
 * <ol>
 *   <li>Text: {@code Source} and {@code Encoding} decode it, and {@code Formats} tells its kind.
 *   <li>Syntax: a {@code *Parser} builds {@code Element}s through {@code TreeBuilder}, or {@code
 *       TableSniffer}, {@code Table}, {@code Rows} and {@code Columns} stream them. {@code
 *       Numbers}, {@code Rate}, {@code Heading} and {@code SpeedLabel} read single values.
 *   <li>Scenario files: {@code ScenarioReader} checks each entry with {@code Fields}, {@code
 *       LinkEntries}, {@code FlowEntries} and {@code Walks}. Routing matrices and saved results are
 *       first put in that shape.
 *   <li>Other tools' files: one {@code *Reader} for each format fills in a {@code Sketch}, to which
 *       {@code EdgeAttributes}, {@code Capacities}, {@code ImportedLinks} and {@code ImportedFlows}
 *       apply the same rules.
 *   <li>{@code Assembly} joins the links to the flows, and {@code Reading} gathers the warnings.
 * </ol>
 *
 * <p>A new format is one reader and one condition in {@code Formats}. The groups share a package so
 * that none of their types has to be public.
 */
@NullMarked
package org.numsim.io;

import org.jspecify.annotations.NullMarked;
