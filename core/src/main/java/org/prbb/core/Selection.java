package org.prbb.core;

/** How a parent, or a mate, is chosen from the population. */
public sealed interface Selection {
    /** The holder of the slot that the operator asks for; a mate is uniform. */
    @About("Whoever holds the slot whose turn it is (Moghadampour 2012)")
    record InOrder() implements Selection {}

    /** Any individual, with equal chance. */
    @About("Any individual, with equal chance")
    record Uniform() implements Selection {}

    /** The best of several individuals drawn with replacement; the first drawn wins a tie. */
    @About("The best of several, drawn with replacement (Goldberg and Deb 1991)")
    record Tournament(
            @Parameter(help = "individuals drawn", byDefault = "2")
            int size) implements Selection {
        /** Checks the size. */
        public Tournament {
            Require.between("size", size, 1, Algorithm.MAX_POPULATION);
        }
    }

    /** A chance proportional to how much better than the worst an individual is; uniform if all are equal. */
    @About("A chance proportional to the lead over the worst (Holland 1975; windowing, Grefenstette 1986)")
    record Proportional() implements Selection {}
}
