import org.prbb.core.*;

/** Takes whole variables from a mate, each with some chance, so that no cut falls inside one. */
public record MyCrossover(@Parameter(byDefault = "0.5") double rate) implements Crossover {
    public MyCrossover {
        Require.rate("rate", rate);
    }

    @Override
    public void cross(Child child, Mates mates, Rng random) {
        Genome mate = mates.next();
        int bits = child.bitsPerVariable();
        for (int start = 0; start < child.length(); start += bits) {
            if (random.chance(rate)) {
                child.copy(mate, start, start + bits);
            }
        }
    }
}
