/** Moghadampour's (2012) experiment, its four comparisons and the verdicts on its claims. */
@NullMarked
package org.prbb.paper;

import org.jspecify.annotations.NullMarked;
