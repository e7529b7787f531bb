package org.prbb.operators;

import org.prbb.core.About;
import org.prbb.core.Block;
import org.prbb.core.Child;
import org.prbb.core.Genome;
import org.prbb.core.Mutation;
import org.prbb.core.Offspring;
import org.prbb.core.Rng;

/**
 * Reverses the bits from one random position to another. Holland's inversion (1975) reorders genes that keep their
 * meaning; here a bit's meaning is its place, so it acts as a mutation.
 */
@About("Reverses the bits between two random positions (after Holland 1975)")
public record Inversion() implements Mutation {
    @Override
    public void mutate(Genome parent, Rng random, Offspring offspring) {
        int length = parent.length();
        int one = random.nextInt(length);
        int other = length == 1 ? one : (one + random.between(1, length - 1)) % length;
        int first = Math.min(one, other);
        int end = Math.max(one, other) + 1;
        Child child = offspring.next();
        for (int done = 0; done < end - first; done += Long.SIZE) {
            int count = Math.min(Long.SIZE, end - first - done);
            long reversed = Long.reverse(parent.bits(end - done - count, count)) >>> (Long.SIZE - count);
            child.overwrite(new Block(first + done, count, reversed));
        }
        child.submit();
    }
}
