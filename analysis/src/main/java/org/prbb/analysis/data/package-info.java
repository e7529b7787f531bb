/** The runs that an analysis starts from, whichever tool made them. */
@NullMarked
package org.prbb.analysis.data;

import org.jspecify.annotations.NullMarked;
