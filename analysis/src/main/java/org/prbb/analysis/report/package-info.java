/** The report: one HTML page that works offline, beside the files of its tables and figures. */
@NullMarked
package org.prbb.analysis.report;

import org.jspecify.annotations.NullMarked;
