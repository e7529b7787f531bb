/**
 * Summaries, tests and ranks, as values. What does not apply to the data is an empty optional, never NaN. Special
 * functions come from Commons Math, whose pure-Java arithmetic gives the same bits on every machine.
 */
@NullMarked
package org.prbb.analysis.statistics;

import org.jspecify.annotations.NullMarked;
