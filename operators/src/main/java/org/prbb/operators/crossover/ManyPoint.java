package org.prbb.operators.crossover;

import org.prbb.core.About;
import org.prbb.core.Child;
import org.prbb.core.Crossover;
import org.prbb.core.Mates;
import org.prbb.core.Parameter;
import org.prbb.core.Require;
import org.prbb.core.Rng;

/** Multipoint crossover, with a fixed number of cuts (De Jong 1975) or a Poisson number (Mitchell 1998). */
@About(name = "multipoint", value = "The mate gives every second segment between cuts (De Jong 1975; Mitchell 1998)")
public record ManyPoint(
        @Parameter(help = "the number of cuts, or its mean", byDefault = "4")
        int cuts,

        @Parameter(help = "draw the number of cuts from a Poisson distribution", byDefault = "false")
        boolean poisson)
        implements Crossover {
    /** Beyond this, exp(−mean) nears underflow, and uniform crossover is the better tool. */
    private static final int MOST_CUTS = 500;

    /** Checks the number of cuts. */
    public ManyPoint {
        Require.between("cuts", cuts, 1, MOST_CUTS);
    }

    @Override
    public void cross(Child child, Mates mates, Rng random) {
        Exchange.atCuts(child, mates.next(), poisson ? drawPoisson(random) : cuts, random);
    }

    /** Knuth's method: how many uniform factors keep a product above exp(−mean). */
    private int drawPoisson(Rng random) {
        double floor = StrictMath.exp(-cuts);
        int count = 0;
        for (double product = random.nextDouble(); product > floor; product *= random.nextDouble()) {
            count++;
        }
        return count;
    }
}
