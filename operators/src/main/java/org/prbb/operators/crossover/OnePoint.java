package org.prbb.operators.crossover;

import org.prbb.core.About;
import org.prbb.core.Child;
import org.prbb.core.Crossover;
import org.prbb.core.Mates;
import org.prbb.core.Rng;

/** One-point crossover (Holland 1975): the mate gives the bits after a uniform cut. */
@About("The mate gives the bits after one cut (Holland 1975)")
public record OnePoint() implements Crossover {
    @Override
    public void cross(Child child, Mates mates, Rng random) {
        Exchange.atCuts(child, mates.next(), 1, random);
    }
}
