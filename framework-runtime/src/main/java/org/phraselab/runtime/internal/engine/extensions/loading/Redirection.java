package org.phraselab.runtime.internal.engine.extensions.loading;

import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Points a class file's calls at the {@link StandIns}. */
final class Redirection extends ClassVisitor {
  private static final Set<String> CALLS =
      Set.of(
          "java/lang/System.exit(I)V",
          "java/lang/Runtime.exit(I)V",
          "java/lang/Runtime.halt(I)V",
          "java/util/ServiceLoader.load(Ljava/lang/Class;)Ljava/util/ServiceLoader;",
          "java/lang/Thread.getContextClassLoader()Ljava/lang/ClassLoader;");

  private boolean changed;

  private Redirection(ClassWriter writer) {
    super(Opcodes.ASM9, writer);
  }

  /** The changed class file; nothing if it makes no such call. */
  static Optional<byte[]> of(byte[] classFile) {
    ClassWriter writer = new ClassWriter(0);
    Redirection redirection = new Redirection(writer);
    try {
      new ClassReader(classFile).accept(redirection, 0);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      // Too new, or no class file at all: the JVM says which.
      return Optional.empty();
    }
    return redirection.changed ? Optional.of(writer.toByteArray()) : Optional.empty();
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String method, String descriptor, String signature, String[] exceptions) {
    return new MethodVisitor(
        api, super.visitMethod(access, method, descriptor, signature, exceptions)) {
      @Override
      public void visitMethodInsn(
          int opcode, String owner, String name, String type, boolean isInterface) {
        if (!CALLS.contains(owner + "." + name + type)) {
          super.visitMethodInsn(opcode, owner, name, type, isInterface);
          return;
        }
        changed = true;
        String withReceiver =
            opcode == Opcodes.INVOKESTATIC ? type : "(L" + owner + ";" + type.substring(1);
        super.visitMethodInsn(
            Opcodes.INVOKESTATIC, Type.getInternalName(StandIns.class), name, withReceiver, false);
      }
    };
  }
}
