/**
 * Figures for publication. XChart plots the data into a {@code Drawing}, which gains axes and labels in a bundled font
 * and is then written as PDF, SVG or PNG. Start at {@link org.prbb.analysis.figure.Figures}.
 */
@NullMarked
package org.prbb.analysis.figure;

import org.jspecify.annotations.NullMarked;
