import org.prbb.core.*;

/** Flips a few neighbouring bits. */
public record MyOperator(@Parameter(byDefault = "3") int bits) implements Mutation {
    public MyOperator {
        Require.between("bits", bits, 1, 64);
    }

    @Override
    public void mutate(Genome parent, Rng random, Offspring offspring) {
        int start = random.nextInt(parent.length());
        int count = random.between(1, bits);
        Child child = offspring.next();
        for (int i = start; i < Math.min(start + count, parent.length()); i++) {
            child.flip(i);
        }
        child.submit();
    }
}
