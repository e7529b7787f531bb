package org.prbb.functions.formula;

import java.util.List;
import java.util.function.Consumer;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.prbb.functions.formula.Node.Chain;
import org.prbb.functions.formula.Node.Constant;
import org.prbb.functions.formula.Node.Dimension;
import org.prbb.functions.formula.Node.Index;
import org.prbb.functions.formula.Node.Loop;
import org.prbb.functions.formula.Node.Step;
import org.prbb.functions.formula.Node.Variable;

/** A method being written. Local 0 is x, and locals 1 to {@code levels} are the indices. */
final class Body {
    /** The most nodes that a method takes from one chain. */
    private static final int PIECE = 200;

    private final Bytecode owner;
    private final MethodVisitor code;
    private final int levels;

    /** A local past those of any loop in this method. */
    private final int spare;

    Body(Bytecode owner, MethodVisitor code, int levels) {
        this.owner = owner;
        this.code = code;
        this.levels = levels;
        spare = levels + 4;
    }

    /** Pushes the node's value as a double. */
    void real(Node node) {
        if (node instanceof Constant constant) {
            code.visitLdcInsn(constant.value());
        } else if (node instanceof Variable variable) {
            code.visitVarInsn(Opcodes.ALOAD, 0);
            whole(variable.index());
            code.visitInsn(Opcodes.ICONST_1);
            code.visitInsn(Opcodes.ISUB);
            code.visitInsn(Opcodes.DALOAD);
        } else if (node instanceof Chain chain) {
            chain(chain);
        } else if (node instanceof Loop loop) {
            code.visitInsn(loop.product() ? Opcodes.DCONST_1 : Opcodes.DCONST_0);
            delegate(callee -> callee.loop(loop));
        } else {
            whole(node);
            code.visitInsn(Opcodes.I2D);
        }
    }

    /** Pushes the value of an index or of a range's end as an int. {@link DryRun} has seen that it is one. */
    private void whole(Node node) {
        if (node instanceof Index index) {
            code.visitVarInsn(Opcodes.ILOAD, 1 + index.level());
        } else if (node instanceof Dimension) {
            code.visitVarInsn(Opcodes.ALOAD, 0);
            code.visitInsn(Opcodes.ARRAYLENGTH);
        } else if (node instanceof Constant constant) {
            code.visitLdcInsn((int) constant.value());
        } else if (node instanceof Chain chain && chain.size() <= PIECE && isWhole(chain)) {
            whole(chain.first());
            for (Step step : chain.steps()) {
                step.children().forEach(this::whole);
                code.visitInsn(
                        step.operation() == Operation.ADD
                                ? Opcodes.IADD
                                : step.operation() == Operation.SUBTRACT ? Opcodes.ISUB : Opcodes.IMUL);
            }
        } else {
            real(node);
            code.visitInsn(Opcodes.D2I);
        }
    }

    /** Whether int arithmetic gives the node's value. It keeps an index cheap, and lets the JIT drop range checks. */
    private static boolean isWhole(Node node) {
        if (node instanceof Constant constant) {
            return constant.value() == (int) constant.value();
        }
        boolean closed = node instanceof Step step
                ? step.operation() == Operation.ADD
                        || step.operation() == Operation.SUBTRACT
                        || step.operation() == Operation.MULTIPLY
                : !(node instanceof Loop);
        return closed && node.children().stream().allMatch(Body::isWhole);
    }

    private void chain(Chain chain) {
        real(chain.first());
        if (chain.size() <= PIECE) {
            steps(chain.steps());
            return;
        }
        int start = 0;
        while (start < chain.steps().size()) {
            int end = start;
            for (int size = 0; size < PIECE && end < chain.steps().size(); end++) {
                size += chain.steps().get(end).size();
            }
            List<Step> piece = chain.steps().subList(start, end);
            delegate(callee -> callee.steps(piece));
            start = end;
        }
    }

    /** Applies steps to the value on the stack. */
    private void steps(List<Step> steps) {
        for (Step step : steps) {
            Operation operation = step.operation();
            if (operation == Operation.POW
                    && step.operand() instanceof Constant exponent
                    && Arithmetic.isSmallWhole(exponent.value())) {
                power((int) exponent.value());
                continue;
            }
            step.children().forEach(this::real);
            switch (operation) {
                case ADD -> code.visitInsn(Opcodes.DADD);
                case SUBTRACT -> code.visitInsn(Opcodes.DSUB);
                case MULTIPLY -> code.visitInsn(Opcodes.DMUL);
                case DIVIDE -> code.visitInsn(Opcodes.DDIV);
                default ->
                    code.visitMethodInsn(
                            Opcodes.INVOKESTATIC,
                            Type.getInternalName(operation.method.getDeclaringClass()),
                            operation.word(),
                            Type.getMethodDescriptor(operation.method),
                            false);
            }
        }
    }

    /** The products of {@link Arithmetic#pow} written out, since the JIT does not unroll them. */
    private void power(int exponent) {
        code.visitVarInsn(Opcodes.DSTORE, spare);
        if (exponent < 0) {
            code.visitInsn(Opcodes.DCONST_1);
        }
        code.visitInsn(Opcodes.DCONST_1);
        for (int bits = Math.abs(exponent); bits != 0; bits >>= 1) {
            if ((bits & 1) != 0) {
                code.visitVarInsn(Opcodes.DLOAD, spare);
                code.visitInsn(Opcodes.DMUL);
            }
            if (bits > 1) {
                code.visitVarInsn(Opcodes.DLOAD, spare);
                code.visitInsn(Opcodes.DUP2);
                code.visitInsn(Opcodes.DMUL);
                code.visitVarInsn(Opcodes.DSTORE, spare);
            }
        }
        if (exponent < 0) {
            code.visitInsn(Opcodes.DDIV);
        }
    }

    /** Folds the loop's terms into the value on the stack. */
    private void loop(Loop loop) {
        int index = levels + 1;
        int last = levels + 2;
        int total = levels + 3;
        // The JIT cannot enter a running loop while a value waits on the stack.
        code.visitVarInsn(Opcodes.DSTORE, total);
        whole(loop.from());
        code.visitVarInsn(Opcodes.ISTORE, index);
        whole(loop.to());
        code.visitVarInsn(Opcodes.ISTORE, last);

        Label test = new Label();
        Label done = new Label();
        code.visitLabel(test);
        code.visitVarInsn(Opcodes.ILOAD, index);
        code.visitVarInsn(Opcodes.ILOAD, last);
        code.visitJumpInsn(Opcodes.IF_ICMPGT, done);
        code.visitVarInsn(Opcodes.DLOAD, total);
        new Body(owner, code, levels + 1).real(loop.body());
        code.visitInsn(loop.product() ? Opcodes.DMUL : Opcodes.DADD);
        code.visitVarInsn(Opcodes.DSTORE, total);
        code.visitIincInsn(index, 1);
        code.visitJumpInsn(Opcodes.GOTO, test);
        code.visitLabel(done);
        code.visitVarInsn(Opcodes.DLOAD, total);
    }

    /** Passes the value on the stack through a new method, in which {@code content} finds it on the stack. */
    private void delegate(Consumer<Body> content) {
        String name = owner.newName();
        String descriptor = "([D" + "I".repeat(levels) + "D)D";
        MethodVisitor callee = owner.staticMethod(name, descriptor);
        callee.visitVarInsn(Opcodes.DLOAD, levels + 1);
        content.accept(new Body(owner, callee, levels));
        Bytecode.finish(callee, Opcodes.DRETURN);

        code.visitVarInsn(Opcodes.DSTORE, spare);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        for (int level = 1; level <= levels; level++) {
            code.visitVarInsn(Opcodes.ILOAD, level);
        }
        code.visitVarInsn(Opcodes.DLOAD, spare);
        code.visitMethodInsn(Opcodes.INVOKESTATIC, Bytecode.CLASS, name, descriptor, false);
    }
}
