package org.prbb.operators;

import org.prbb.core.Generation;

/** The mutation points that the paper's baselines spend in a generation. */
final class Points {
    /** Makes a product that is a half in decimal round up, whichever way its binary rate erred. */
    private static final double NUDGE = 1e-7;

    private Points() {}

    /** rate·l·population (the paper's equation 4), rounded to nearest, and at least 1. */
    static long of(Generation generation, double rate) {
        return Math.max(1, Math.round(rate * generation.genomeLength() * generation.size() + NUDGE));
    }
}
