package org.prbb.operators.crossover;

import org.prbb.core.About;
import org.prbb.core.Child;
import org.prbb.core.Crossover;
import org.prbb.core.Genome;
import org.prbb.core.Mates;
import org.prbb.core.Parameter;
import org.prbb.core.Require;
import org.prbb.core.Rng;

/** Parameterised uniform crossover (Spears and De Jong 1991): the mate gives each bit independently. */
@About("The mate gives each bit independently (Spears and De Jong 1991)")
public record Uniform(
        @Parameter(help = "the chance for each bit", byDefault = "0.5")
        double rate) implements Crossover {
    /** Checks the rate. */
    public Uniform {
        Require.rate("rate", rate);
    }

    @Override
    public void cross(Child child, Mates mates, Rng random) {
        Genome mate = mates.next();
        for (int start = 0; start < child.length(); start += Long.SIZE) {
            Exchange.byMask(child, mate, start, random.nextBits(rate));
        }
    }
}
