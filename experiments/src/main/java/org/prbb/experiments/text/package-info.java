/** Reading what users write, and writing numbers and labels the same way on every JDK and in every locale. */
@NullMarked
package org.prbb.experiments.text;

import org.jspecify.annotations.NullMarked;
