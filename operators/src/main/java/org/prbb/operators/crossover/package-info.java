/** The crossovers of the paper's section 1.1.1. Each makes one child, and works with any mutation. */
@NullMarked
package org.prbb.operators.crossover;

import org.jspecify.annotations.NullMarked;
