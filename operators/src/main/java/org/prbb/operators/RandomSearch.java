package org.prbb.operators;

import org.prbb.core.About;
import org.prbb.core.Block;
import org.prbb.core.Child;
import org.prbb.core.Genome;
import org.prbb.core.Mutation;
import org.prbb.core.Offspring;
import org.prbb.core.Rng;

/** Pure random search (Brooks 1958), the floor for any operator: an offspring owes nothing to its parent. */
@About("A new random string each time: the floor for any operator (Brooks 1958)")
public record RandomSearch() implements Mutation {
    @Override
    public void mutate(Genome parent, Rng random, Offspring offspring) {
        Child child = offspring.next();
        for (int start = 0; start < child.length(); start += Long.SIZE) {
            child.overwrite(new Block(start, Math.min(Long.SIZE, child.length() - start), random.nextLong()));
        }
        child.submit();
    }
}
