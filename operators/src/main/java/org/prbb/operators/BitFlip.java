package org.prbb.operators;

import java.util.OptionalDouble;
import org.prbb.core.About;
import org.prbb.core.Genome;
import org.prbb.core.Mutation;
import org.prbb.core.Offspring;
import org.prbb.core.Parameter;
import org.prbb.core.Require;
import org.prbb.core.Rng;

/** Standard bit mutation: each bit flips independently, by default with chance 1/l (Mühlenbein 1992). */
@About("Each bit flips independently (Muehlenbein 1992)")
public record BitFlip(
        @Parameter(help = "the chance for each bit; by default 1/l")
        OptionalDouble rate) implements Mutation {
    /** Checks the rate. */
    public BitFlip {
        rate.ifPresent(value -> Require.rate("rate", value));
    }

    /** At rate 1/l. */
    public BitFlip() {
        this(OptionalDouble.empty());
    }

    @Override
    public void mutate(Genome parent, Rng random, Offspring offspring) {
        int flips = random.binomial(parent.length(), rate.orElse(1.0 / parent.length()));
        offspring.next().flipRandom(flips, random).submit();
    }
}
