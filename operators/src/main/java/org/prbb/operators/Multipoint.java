package org.prbb.operators;

import org.prbb.core.About;
import org.prbb.core.Generation;
import org.prbb.core.Offspring;
import org.prbb.core.Parameter;
import org.prbb.core.Require;
import org.prbb.core.Rng;
import org.prbb.core.Variation;

/**
 * The paper's multipoint mutation (Moghadampour 2012, section 3). While a generation has points left, a random number
 * k of them flip k distinct bits in a copy of a random individual.
 */
@About("The paper's baseline: a generation's points are spent in random handfuls (Moghadampour 2012)")
public record Multipoint(
        @Parameter(help = "points a generation, as a share of the population's bits")
        double rate,

        @Parameter(help = "what bounds a handful", byDefault = "remaining")
        Handful handful)
        implements Variation {
    /** How k is drawn, which the paper leaves open. */
    public enum Handful {
        /** Uniform from 1 to the points that remain, or to l if that is less. */
        REMAINING,
        /** Uniform from 1 to the points that remain, or to the bits of one variable if that is less. */
        VARIABLE,
        /** Uniform from 1 to l, and then cut to the points that remain. */
        GENOME
    }

    /** Checks the rate. */
    public Multipoint {
        Require.rate("rate", rate);
    }

    /** The default reading. */
    public Multipoint(double rate) {
        this(rate, Handful.REMAINING);
    }

    @Override
    public void breed(Generation generation, Rng random) {
        int most = handful == Handful.VARIABLE ? generation.bitsPerVariable() : generation.genomeLength();
        for (long left = Points.of(generation, rate); left > 0; ) {
            int range = handful == Handful.GENOME ? most : (int) Math.min(left, most);
            int flips = (int) Math.min(left, random.between(1, range));
            Offspring offspring = generation.offspringOf(random.nextInt(generation.size()));
            offspring.next().flipRandom(flips, random).submit();
            left -= flips;
        }
    }
}
