package org.prbb.core;

/** The three kinds of crowding, in which an offspring competes with a similar individual by Hamming distance. */
record ReplaceNearest(Population population, Rng random) {
    void amongRandom(Child child, int factor) {
        int nearest = random.nextInt(population.members.length);
        for (int drawn = 1; drawn < factor; drawn++) {
            nearest = nearer(child, nearest, random.nextInt(population.members.length));
        }
        population.replace(nearest, child);
    }

    void ifBetter(Child child) {
        int slot = nearer(child, child.parentSlot, child.mateSlot);
        if (child.fitness < population.fitness[slot]) {
            population.replace(slot, child);
        }
    }

    void byLottery(Child child) {
        int slot = nearer(child, child.parentSlot, child.mateSlot);
        double rival = population.fitness[slot];
        if (rival < 0 || child.fitness < 0) {
            throw new RunFailure(
                    RunFailure.Part.FUNCTION,
                    "gave a negative value, which probabilistic crowding cannot weigh; add a constant to it",
                    null);
        }
        if (random.chance(rival == child.fitness ? 0.5 : 1 / (1 + child.fitness / rival))) {
            population.replace(slot, child);
        }
    }

    private int nearer(Child child, int first, int second) {
        Child[] members = population.members;
        return first == second || child.distance(members[first]) <= child.distance(members[second]) ? first : second;
    }
}
