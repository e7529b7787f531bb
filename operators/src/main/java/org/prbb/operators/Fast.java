package org.prbb.operators;

import org.prbb.core.About;
import org.prbb.core.Genome;
import org.prbb.core.Mutation;
import org.prbb.core.Offspring;
import org.prbb.core.Parameter;
import org.prbb.core.Rng;

/**
 * Heavy-tailed mutation (Doerr, Le, Makhmara and Nguyen 2017, "Fast genetic algorithms"): each bit flips with chance
 * α/l, where α is drawn for each offspring from 1 to l/2 with probability proportional to α^−β.
 */
@About("Bit flips at a rate drawn from a power law (Doerr et al. 2017)")
public record Fast(
        @Parameter(help = "the power law's exponent", byDefault = "1.5")
        double beta) implements Mutation {
    /** Checks the exponent. */
    public Fast {
        if (!(beta > 1 && Double.isFinite(beta))) {
            throw new IllegalArgumentException("beta must be above 1, but is " + beta);
        }
    }

    @Override
    public void mutate(Genome parent, Rng random, Offspring offspring) {
        int alpha = random.powerLaw(Math.max(1, parent.length() / 2), beta);
        int flips = random.binomial(parent.length(), (double) alpha / parent.length());
        offspring.next().flipRandom(flips, random).submit();
    }
}
