/** The study file: reading it, with a file and line for every fault, and writing it back with its defaults. */
@NullMarked
package org.prbb.experiments.study;

import org.jspecify.annotations.NullMarked;
