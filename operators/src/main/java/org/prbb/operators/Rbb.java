package org.prbb.operators;

import org.prbb.core.About;
import org.prbb.core.Block;
import org.prbb.core.Genome;
import org.prbb.core.Mutation;
import org.prbb.core.Offspring;
import org.prbb.core.Rng;

/** Random building block (Moghadampour 2011), PRBB's predecessor: the random string overwrites its section. */
@About("Random building block: a random string overwrites a section (Moghadampour 2011)")
public record Rbb() implements Mutation {
    @Override
    public void mutate(Genome parent, Rng random, Offspring offspring) {
        Block block = Block.random(random, parent.length(), parent.bitsPerVariable());
        offspring.next().overwrite(block).submit();
    }
}
