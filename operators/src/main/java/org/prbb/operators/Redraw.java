package org.prbb.operators;

import java.util.OptionalDouble;
import org.prbb.core.About;
import org.prbb.core.Genome;
import org.prbb.core.Mutation;
import org.prbb.core.Offspring;
import org.prbb.core.Parameter;
import org.prbb.core.Require;
import org.prbb.core.Rng;

/** Holland's mutation (1975): each bit, with a small chance, is drawn anew, so that half of those drawn do not change. */
@About("Each bit may be drawn anew, and so may stay as it was (Holland 1975)")
public record Redraw(
        @Parameter(help = "the chance for each bit; by default 1/l")
        OptionalDouble rate) implements Mutation {
    /** Checks the rate. */
    public Redraw {
        rate.ifPresent(value -> Require.rate("rate", value));
    }

    @Override
    public void mutate(Genome parent, Rng random, Offspring offspring) {
        int flips = random.binomial(parent.length(), rate.orElse(1.0 / parent.length()) / 2);
        offspring.next().flipRandom(flips, random).submit();
    }
}
