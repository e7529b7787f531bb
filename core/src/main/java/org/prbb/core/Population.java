package org.prbb.core;

import java.util.Arrays;

/** The individuals of a run, by slot. */
final class Population {
    final Child[] members;
    final double[] fitness;
    final Pool pool;

    /** Takes over the members, each held once. */
    Population(Child[] members, Pool pool) {
        this.members = members;
        this.pool = pool;
        fitness = Arrays.stream(members).mapToDouble(member -> member.fitness).toArray();
    }

    void replace(int slot, Child child) {
        pool.hold(child);
        pool.release(members[slot]);
        members[slot] = child;
        fitness[slot] = child.fitness;
    }

    /** The first slot with the highest fitness. */
    int worstSlot() {
        int worst = 0;
        for (int slot = 1; slot < fitness.length; slot++) {
            worst = fitness[slot] > fitness[worst] ? slot : worst;
        }
        return worst;
    }

    boolean contains(Child child) {
        for (Child member : members) {
            if (member.fitness == child.fitness && member.equals(child)) {
                return true;
            }
        }
        return false;
    }
}
