package cat0.bench.claims.count;

import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Rewrites one method to count its look-ups: each array element read, allocated or copied, each
 * turn of a loop, and each recursive call. The last two catch walks over linked objects and over
 * memory outside the heap. The added code has no branch, so the method's stack map frames stay
 * valid.
 */
final class CountingMethod extends MethodVisitor {
  private static final String COUNTER = "cat0/bench/claims/count/Counter";

  private final String methodName;
  private final String methodDescriptor;
  private final Set<Label> passed = new HashSet<>();

  CountingMethod(MethodVisitor next, String name, String descriptor) {
    super(Opcodes.ASM9, next);
    methodName = name;
    methodDescriptor = descriptor;
  }

  @Override
  public void visitLabel(Label label) {
    passed.add(label);
    super.visitLabel(label);
  }

  @Override
  public void visitJumpInsn(int opcode, Label target) {
    if (passed.contains(target)) {
      tick();
    }
    super.visitJumpInsn(opcode, target);
  }

  @Override
  public void visitInsn(int opcode) {
    if (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD) {
      tick();
    }
    super.visitInsn(opcode);
  }

  @Override
  public void visitIntInsn(int opcode, int operand) {
    if (opcode == Opcodes.NEWARRAY) {
      addTopOfStack();
    }
    super.visitIntInsn(opcode, operand);
  }

  @Override
  public void visitTypeInsn(int opcode, String type) {
    if (opcode == Opcodes.ANEWARRAY) {
      addTopOfStack();
    }
    super.visitTypeInsn(opcode, type);
  }

  @Override
  public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
    super.visitMultiANewArrayInsn(descriptor, dimensions);
    super.visitInsn(Opcodes.DUP);
    super.visitIntInsn(Opcodes.SIPUSH, dimensions);
    callCounter("addNested", "(Ljava/lang/Object;I)V");
  }

  @Override
  public void visitMethodInsn(
      int opcode, String owner, String name, String descriptor, boolean isInterface) {
    if (owner.equals("java/lang/System") && name.equals("arraycopy")) {
      addTopOfStack();
    } else if (owner.startsWith("[") && name.equals("clone")) {
      super.visitInsn(Opcodes.DUP);
      super.visitInsn(Opcodes.ARRAYLENGTH);
      callCounter("add", "(I)V");
    } else if (name.equals(methodName) && descriptor.equals(methodDescriptor)) {
      tick();
    }
    super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
  }

  @Override
  public void visitMaxs(int maxStack, int maxLocals) {
    super.visitMaxs(maxStack + 2, maxLocals);
  }

  private void tick() {
    callCounter("tick", "()V");
  }

  private void addTopOfStack() {
    super.visitInsn(Opcodes.DUP);
    callCounter("add", "(I)V");
  }

  private void callCounter(String name, String descriptor) {
    super.visitMethodInsn(Opcodes.INVOKESTATIC, COUNTER, name, descriptor, false);
  }
}
