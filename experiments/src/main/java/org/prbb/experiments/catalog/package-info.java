/** What a study can name: the built-in operators and functions, and those of plug-ins, all described alike. */
@NullMarked
package org.prbb.experiments.catalog;

import org.jspecify.annotations.NullMarked;
