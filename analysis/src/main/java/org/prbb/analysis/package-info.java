/** From results to statistics, tables, figures and a report. Start at {@link org.prbb.analysis.Analysis}. */
@NullMarked
package org.prbb.analysis;

import org.jspecify.annotations.NullMarked;
