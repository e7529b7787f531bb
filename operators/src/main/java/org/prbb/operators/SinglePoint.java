package org.prbb.operators;

import org.jspecify.annotations.Nullable;
import org.prbb.core.About;
import org.prbb.core.Child;
import org.prbb.core.Generation;
import org.prbb.core.Offspring;
import org.prbb.core.Parameter;
import org.prbb.core.Require;
import org.prbb.core.Rng;
import org.prbb.core.Variation;

/**
 * The paper's single-point mutation (Moghadampour 2012, section 3). Each of a generation's points flips one bit in a
 * copy of a random individual. Unless {@code batch} gathers them, the rate only sets where generations end.
 */
@About("The paper's baseline: each of a generation's points flips one bit (Moghadampour 2012)")
public record SinglePoint(
        @Parameter(help = "points a generation, as a share of the population's bits")
        double rate,

        @Parameter(help = "gather a generation's flips in one copy of each individual", byDefault = "false")
        boolean batch)
        implements Variation {
    /** Checks the rate. */
    public SinglePoint {
        Require.rate("rate", rate);
    }

    /** One offspring for each point. */
    public SinglePoint(double rate) {
        this(rate, false);
    }

    @Override
    public void breed(Generation generation, Rng random) {
        if (batch) {
            breedTogether(generation, random);
            return;
        }
        for (long left = Points.of(generation, rate); left > 0; left--) {
            Offspring offspring = generation.offspringOf(random.nextInt(generation.size()));
            offspring.next().flip(random.nextInt(generation.genomeLength())).submit();
        }
    }

    private void breedTogether(Generation generation, Rng random) {
        @Nullable Child[] copies = new Child[generation.size()];
        for (long left = Points.of(generation, rate); left > 0; left--) {
            int slot = random.nextInt(copies.length);
            Child copy = copies[slot];
            if (copy == null) {
                copy = generation.offspringOf(slot).next();
                copies[slot] = copy;
            }
            copy.flip(random.nextInt(copy.length()));
        }
        for (Child copy : copies) {
            if (copy != null) {
                copy.submit();
            }
        }
    }
}
