import org.prbb.core.Block;
import org.prbb.core.Genome;
import org.prbb.core.Mutation;
import org.prbb.core.Offspring;
import org.prbb.core.Rng;

/** PRBB as a user would write it. */
public record MyPrbb() implements Mutation {
    @Override
    public void mutate(Genome parent, Rng random, Offspring offspring) {
        Block block = Block.random(random, parent.length(), parent.bitsPerVariable());
        offspring.next().and(block).submit();
        offspring.next().or(block).submit();
        offspring.next().xor(block).submit();
    }
}
