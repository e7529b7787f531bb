package org.prbb.functions.formula;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A formula's syntax tree. Of the user's text it keeps only numbers and columns. */
sealed interface Node {
    /** The nodes directly below this one. */
    default List<Node> children() {
        return List.of();
    }

    /** The number of nodes from this one down. */
    default int size() {
        int size = 1;
        for (Node child : children()) {
            size += child.size();
        }
        return size;
    }

    record Constant(double value) implements Node {}

    /** n. */
    record Dimension() implements Node {}

    /** The index of an enclosing sum or product, the outermost being at level 0. */
    record Index(int level) implements Node {}

    /** x[index]. */
    record Variable(Node index, int column) implements Node {
        @Override
        public List<Node> children() {
            return List.of(index);
        }
    }

    /** Steps applied in turn to a first value. A long sum is thus a wide tree, and never a deep one. */
    record Chain(Node first, List<Step> steps) implements Node {
        /** The chain, with any constants at its start worked out now: 10^6 should cost no more than 1e6. */
        static Node of(Node first, List<Step> steps) {
            Node start = first;
            int done = 0;
            for (; done < steps.size() && start instanceof Constant a; done++) {
                Step step = steps.get(done);
                if (!(Objects.requireNonNullElse(step.operand(), a) instanceof Constant b)) {
                    break;
                }
                start = new Constant(step.operation().apply(a.value(), b.value()));
            }
            return done == steps.size() ? start : new Chain(start, steps.subList(done, steps.size()));
        }

        @Override
        public List<Node> children() {
            return Stream.<Node>concat(Stream.of(first), steps.stream()).toList();
        }
    }

    /** An operation on the value so far, with its second argument if it takes two. */
    record Step(Operation operation, @Nullable Node operand) implements Node {
        @Override
        public List<Node> children() {
            return operand == null ? List.of() : List.of(operand);
        }
    }

    /** A sum or product of {@code body}, with an index that runs from {@code from} to {@code to}, both included. */
    record Loop(boolean product, Node from, Node to, Node body, int column) implements Node {
        @Override
        public List<Node> children() {
            return List.of(from, to, body);
        }
    }
}
