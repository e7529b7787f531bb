/** Measures PRBB against its speed targets and beside other libraries. What is public here is so for JMH and ECJ. */
@NullMarked
package org.prbb.benchmarks;

import org.jspecify.annotations.NullMarked;
