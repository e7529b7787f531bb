package org.prbb.operators.crossover;

import org.prbb.core.About;
import org.prbb.core.Child;
import org.prbb.core.Crossover;
import org.prbb.core.Genome;
import org.prbb.core.Mates;
import org.prbb.core.Rng;

/**
 * Shuffle crossover (Eshelman, Caruana and Schaffer 1989): one-point crossover between shuffling and unshuffling the
 * positions. So the mate gives a uniform number of bits, from 1 to l − 1, at uniformly random places.
 */
@About("One-point crossover on shuffled positions (Eshelman et al. 1989)")
public record Shuffle() implements Crossover {
    @Override
    public void cross(Child child, Mates mates, Rng random) {
        Genome mate = mates.next();
        int places = child.length();
        int given = places == 1 ? 0 : random.between(1, places - 1);
        // Selection sampling, over the places where the parents differ: the others need no decision.
        for (int position = 0; position < child.length(); position++) {
            if (child.get(position) != mate.get(position) && random.nextInt(places--) < given) {
                child.flip(position);
                given--;
            }
        }
    }
}
