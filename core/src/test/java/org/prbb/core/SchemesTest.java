package org.prbb.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Survival and selection on populations small enough to follow by hand. */
class SchemesTest {
    private final Layout layout = new Layout(4, 1);
    private final Search search = Algorithm.of((generation, random) -> {})
            .search(Problem.of((BitFunction) Genome::ones, 4), 9, 0, Trace.Detail.FULL);
    private final Pool pool = new Pool(() -> new Child(search, layout, new double[0][]));
    private final Rng random = Rng.of(11);

    private Child individual(String bits, double fitness) {
        Child child = pool.take();
        child.words[0] = Genome.parse(bits).words[0];
        child.markAllChanged();
        child.fitness = fitness;
        child.parentSlot = 0;
        child.mateSlot = 2;
        return child;
    }

    private Population population() {
        return new Population(new Child[] {individual("0000", 1), individual("0011", 4), individual("1111", 2)}, pool);
    }

    private String after(Scheme scheme, Child... offspring) {
        Population population = population();
        Survival survival = Survival.of(scheme, population, random);
        Arrays.stream(offspring).forEach(survival::offer);
        return Arrays.stream(population.members).map(Genome::toString).collect(Collectors.joining(" "));
    }

    @Test
    void theSteadyStateReplacesTheWorstOnlyWithABetterOne() {
        assertThat(after(new Scheme.SteadyState(true), individual("1000", 4))).isEqualTo("0000 0011 1111");
        assertThat(after(new Scheme.SteadyState(true), individual("1000", 1.5), individual("0100", 1.9)))
                .isEqualTo("0000 1000 0100");
    }

    @Test
    void duplicatesAreJudgedByTheirBits() {
        assertThat(after(new Scheme.SteadyState(true), individual("0000", 1))).isEqualTo("0000 0000 1111");
        assertThat(after(new Scheme.SteadyState(false), individual("0000", 1))).isEqualTo("0000 0011 1111");
        assertThat(after(new Scheme.SteadyState(false), individual("1000", 1))).isEqualTo("0000 1000 1111");
    }

    @Test
    void aGenerationReplacesAllButTheElitesHoweverBadItIs() {
        assertThat(after(new Scheme.Generational(1), individual("1000", 9))).isEqualTo("0000 0011 1111");
        assertThat(after(new Scheme.Generational(1), individual("1000", 9), individual("0100", 8)))
                .isEqualTo("0000 0100 1000");
        assertThat(after(
                        new Scheme.Generational(0),
                        individual("1000", 9),
                        individual("0100", 8),
                        individual("0010", 7)))
                .isEqualTo("0010 0100 1000");
    }

    @Test
    void plusKeepsTheBestAndPrefersAnOffspringInATie() {
        assertThat(after(new Scheme.Plus(OptionalInt.of(2)), individual("1000", 2), individual("0100", 0)))
                .isEqualTo("0100 0000 1000");
    }

    @Test
    void aLargePopulationIsRankedAsAStableSortWould() {
        List<Child> all = Stream.generate(() -> individual("0000", random.nextInt(40)))
                .limit(600)
                .toList();
        Population population = new Population(all.subList(0, 300).toArray(Child[]::new), pool);
        all.subList(300, 600).forEach(Survival.of(new Scheme.Plus(OptionalInt.empty()), population, random)::offer);
        List<Child> expected = new ArrayList<>(all);
        Collections.reverse(expected);
        expected.sort(Comparator.comparingDouble(child -> child.fitness));
        assertThat(IntStream.range(0, 300))
                .allSatisfy(slot -> assertThat(population.members[slot]).isSameAs(expected.get(slot)));
    }

    @Test
    void crowdingReplacesTheNearest() {
        assertThat(after(new Scheme.Crowding(100), individual("1110", 9))).isEqualTo("0000 0011 1110");
        assertThat(after(new Scheme.DeterministicCrowding(), individual("1110", 1.5)))
                .isEqualTo("0000 0011 1110");
        assertThat(after(new Scheme.DeterministicCrowding(), individual("1000", 1.5)))
                .isEqualTo("0000 0011 1111");
    }

    @Test
    void probabilisticCrowdingFavoursTheLowerFitnessInProportion() {
        Frequencies.assertFollow(
                new double[] {0.75, 0.25},
                8_000,
                () -> after(new Scheme.ProbabilisticCrowding(), individual("1000", 3))
                                .charAt(0)
                        - '0');
        assertThatThrownBy(() -> after(new Scheme.ProbabilisticCrowding(), individual("1000", -3)))
                .hasMessageContaining("negative");
    }

    @Test
    void aTournamentOfTwoPicksRanksAsFiveToThreeToOne() {
        Selector selector = Selector.of(new Selection.Tournament(2), population(), random);
        Frequencies.assertFollow(new double[] {5, 1, 3}, 20_000, () -> selector.select(0));
    }

    @Test
    void proportionalSelectionWeighsTheLeadOverTheWorst() {
        Selector selector = Selector.of(new Selection.Proportional(), population(), random);
        Frequencies.assertFollow(
                new double[] {3, 2}, 20_000, () -> List.of(0, 2).indexOf(selector.select(0)));
    }

    @Test
    void incestPreventionRefusesNearMates() {
        assertThat(matesOfFirst(0)).containsExactlyInAnyOrder("0000", "0011", "1111");
        assertThat(matesOfFirst(3)).containsExactlyInAnyOrder("0000", "1111");
        assertThat(matesOfFirst(5)).containsExactly("0000");
    }

    private Set<String> matesOfFirst(int distance) {
        Set<String> met = new HashSet<>();
        Population population = population();
        Mating mating = new Mating(
                (child, mates, rng) -> met.add(mates.next().toString()),
                Algorithm.of((generation, rng) -> {}).withIncestDistance(distance),
                population,
                slot -> slot,
                pool,
                random);
        Offspring offspring = new Offspring(pool, population.members[0]);
        IntStream.range(0, 100).forEach(i -> mating.cross(0, offspring));
        return met;
    }
}
