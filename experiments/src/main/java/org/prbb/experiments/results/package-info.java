/**
 * The results folder: its reader, its writer and its formats. Nothing here runs a search or loads a plug-in.
 *
 * <p>While a study runs, its journal is the one true record. When it stops, the journal is sorted into
 * {@code runs.csv} and {@code traces.csv} and removed. Whichever step a crash interrupts, the rule holds: read the
 * journal if there is one, and otherwise the two files.
 */
@NullMarked
package org.prbb.experiments.results;

import org.jspecify.annotations.NullMarked;
