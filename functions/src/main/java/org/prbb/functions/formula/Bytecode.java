package org.prbb.functions.formula;

import java.lang.invoke.MethodHandles;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Turns a syntax tree into a class, for the JIT to compile as it would hand-written Java. Each sum, product and long
 * run of steps becomes a static method, because HotSpot never compiles one of more than 8,000 bytes. Such a method
 * takes x, the indices around it and the value so far.
 */
final class Bytecode {
    static final String CLASS = Type.getInternalName(Compiled.class) + "Formula";

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    private int methods;

    private Bytecode() {}

    static Compiled compile(Node tree) {
        try {
            Class<?> type =
                    MethodHandles.lookup().defineHiddenClass(of(tree), true).lookupClass();
            return type.asSubclass(Compiled.class).getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The class file. */
    static byte[] of(Node tree) {
        return new Bytecode().write(tree);
    }

    private byte[] write(Node tree) {
        String object = Type.getInternalName(Object.class);
        writer.visit(
                Opcodes.V17, Opcodes.ACC_FINAL, CLASS, null, object, new String[] {Type.getInternalName(Compiled.class)
                });

        MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, object, "<init>", "()V", false);
        finish(constructor, Opcodes.RETURN);

        MethodVisitor value = writer.visitMethod(Opcodes.ACC_PUBLIC, "value", "([D)D", null, null);
        // x takes the place of this, so that it is local 0 in every method.
        value.visitVarInsn(Opcodes.ALOAD, 1);
        value.visitVarInsn(Opcodes.ASTORE, 0);
        new Body(this, value, 0).real(tree);
        finish(value, Opcodes.DRETURN);
        return writer.toByteArray();
    }

    String newName() {
        return "part" + methods++;
    }

    MethodVisitor staticMethod(String name, String descriptor) {
        return writer.visitMethod(Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC, name, descriptor, null, null);
    }

    static void finish(MethodVisitor code, int returnOpcode) {
        code.visitInsn(returnOpcode);
        code.visitMaxs(0, 0);
    }
}
