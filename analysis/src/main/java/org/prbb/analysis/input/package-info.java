/** Reads runs from results folders, CSV files and IOHprofiler logs, and writes them as IOHprofiler logs. */
@NullMarked
package org.prbb.analysis.input;

import org.jspecify.annotations.NullMarked;
