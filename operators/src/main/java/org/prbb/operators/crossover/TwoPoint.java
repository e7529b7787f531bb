package org.prbb.operators.crossover;

import org.prbb.core.About;
import org.prbb.core.Child;
import org.prbb.core.Crossover;
import org.prbb.core.Mates;
import org.prbb.core.Rng;

/** Two-point crossover (De Jong 1975): the mate gives the bits between two distinct uniform cuts. */
@About("The mate gives the bits between two cuts (De Jong 1975)")
public record TwoPoint() implements Crossover {
    @Override
    public void cross(Child child, Mates mates, Rng random) {
        Exchange.atCuts(child, mates.next(), 2, random);
    }
}
