/**
 * The results folder: its reader, its writer and its formats. Nothing here runs a search or loads a plug-in.
 *
 * <p>While a study runs, its journal is the one true record. When it stops, the journal is sorted into
 * {@code runs.csv} and {@code traces.csv} and removed. Whichever step a crash interrupts, the rule holds: read the two
 * files if the manifest has their checksums, and otherwise the journal.
 */
@NullMarked
package org.prbb.experiments.results;

import org.jspecify.annotations.NullMarked;
