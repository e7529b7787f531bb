/** The contract that every operator and function must keep, built-in or not. */
@NullMarked
package org.prbb.experiments.check;

import org.jspecify.annotations.NullMarked;
