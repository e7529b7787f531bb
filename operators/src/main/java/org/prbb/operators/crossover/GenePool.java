package org.prbb.operators.crossover;

import org.prbb.core.About;
import org.prbb.core.Child;
import org.prbb.core.Crossover;
import org.prbb.core.Mates;
import org.prbb.core.Rng;

/** Gene pool recombination (Mühlenbein and Voigt 1996): every bit comes from a parent selected for that bit alone. */
@About("Every bit comes from a parent selected for it alone (Muehlenbein and Voigt 1996)")
public record GenePool() implements Crossover {
    @Override
    public void cross(Child child, Mates mates, Rng random) {
        for (int position = 0; position < child.length(); position++) {
            child.set(position, mates.next().get(position));
        }
    }
}
