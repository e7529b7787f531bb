package org.prbb.operators.crossover;

import org.prbb.core.About;
import org.prbb.core.Child;
import org.prbb.core.Crossover;
import org.prbb.core.Genome;
import org.prbb.core.Mates;
import org.prbb.core.Parameter;
import org.prbb.core.Require;
import org.prbb.core.Rng;

/** Segmented crossover (Eshelman, Caruana and Schaffer 1989): before each bit but the first, the giver may change. */
@About("The giver changes before each bit with some chance (Eshelman et al. 1989)")
public record Segmented(
        @Parameter(help = "the chance that a segment ends at a bit", byDefault = "0.2")
        double rate) implements Crossover {
    /** Checks the rate. */
    public Segmented {
        Require.rate("rate", rate);
    }

    @Override
    public void cross(Child child, Mates mates, Rng random) {
        Genome mate = mates.next();
        long fromMate = 0;
        for (int start = 0; start < child.length(); start += Long.SIZE) {
            long mask = random.nextBits(rate) & (start == 0 ? Long.MAX_VALUE : -1L);
            // A running XOR turns "the giver changes here" into "the mate gives this bit".
            for (int shift = 1; shift < Long.SIZE; shift <<= 1) {
                mask ^= mask >>> shift;
            }
            mask ^= fromMate;
            Exchange.byMask(child, mate, start, mask);
            fromMate = -(mask & 1);
        }
    }
}
