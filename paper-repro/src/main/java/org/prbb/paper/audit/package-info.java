/** Whether a study's outcome depends on where its functions have their optima. It serves any study, not just the paper's. */
@NullMarked
package org.prbb.paper.audit;

import org.jspecify.annotations.NullMarked;
