/**
 * Benchmark functions. Each is 0 at its optimum and positive elsewhere, and gives the same bits on every machine.
 */
@NullMarked
package org.prbb.functions;

import org.jspecify.annotations.NullMarked;
