/**
 * Functions written as mathematics. A {@link org.prbb.functions.formula.Formula} is parsed into a tree of numbers and
 * known operations, and only that tree is compiled: the user's text never reaches a compiler.
 */
@NullMarked
package org.prbb.functions.formula;

import org.jspecify.annotations.NullMarked;
