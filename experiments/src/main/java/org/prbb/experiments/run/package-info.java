/** Makes a study's runs on this machine's cores, and makes them again to check a results folder. */
@NullMarked
package org.prbb.experiments.run;

import org.jspecify.annotations.NullMarked;
