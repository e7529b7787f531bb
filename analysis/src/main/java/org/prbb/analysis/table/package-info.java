/** A table as a value, and its forms: CSV with every digit; Markdown, LaTeX, HTML and plain text, rounded. */
@NullMarked
package org.prbb.analysis.table;

import org.jspecify.annotations.NullMarked;
