package org.trophos.math.compile;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.FormulaPrinter;

/** Turns expressions into stack code, and that into classes. */
final class Compiler {
  /** HotSpot does not optimise a method of more than 8,000 bytes. */
  private static final int NODES_PER_METHOD = 250;

  private static final int MOST_CLASSES = 512;
  private static final int HIGHEST_UNROLLED_POWER = 4;
  private static final int INPUTS = 1;
  private static final int OUTPUTS = 2;
  private static final int MEMORY = 3;
  private static final String PART = Kernel.Part.class.getName().replace('.', '/');
  private static final String FAILURE = "the equations could not be compiled";

  private static final Map<List<Instruction>, Constructor<? extends Kernel.Part>> CLASSES =
      new LinkedHashMap<>(16, 0.75f, true);

  private final List<String> inputs;
  private final Map<Expr, Integer> slots = new LinkedHashMap<>();
  private final Map<Expr, Integer> locals = new HashMap<>();
  private final List<List<Instruction>> methods = new ArrayList<>();
  private final int parameters;
  private int count;

  /** Where each node was computed, until a later method first asks for it. */
  private final Map<Expr, Home> homes = new HashMap<>();

  private record Home(List<Instruction> method, int local) {}

  /** The shape of the code. A call has a name, and anything else an operand. */
  private record Instruction(int opcode, int operand, String name) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Instruction that
          && opcode == that.opcode
          && operand == that.operand
          && name.equals(that.name);
    }

    /** Spelt out, because a record's own methods are slow to start. */
    @Override
    public int hashCode() {
      return (31 * opcode + operand) * 31 + name.hashCode();
    }
  }

  Compiler(List<String> inputs, List<String> parameters, List<Expr> outputs) {
    this.inputs = inputs;
    this.parameters = parameters.size();
    parameters.forEach(name -> slot(Expr.symbol(name)));
    Map<Expr, Expr> seen = new LinkedHashMap<>();
    outputs.forEach(output -> output.fold((node, known) -> node, seen));
    Set<Expr> nodes = new LinkedHashSet<>(seen.keySet());
    nodes.removeIf(node -> node.op().arity() == 0);
    // The exponential of a cancelling difference is not needed by itself.
    Set<Expr> needed = new HashSet<>(outputs);
    for (Expr node : List.copyOf(nodes).reversed()) {
      if (needed.contains(node)) {
        needed.addAll(nearZero(node).map(List::of).orElse(List.of(node.left(), node.right())));
      }
    }
    nodes.retainAll(needed);
    Map<Expr, List<Integer>> places = new LinkedHashMap<>();
    for (int i = 0; i < outputs.size(); i++) {
      places.computeIfAbsent(outputs.get(i), output -> new ArrayList<>()).add(i);
    }
    for (Expr node : nodes) {
      advance();
      compute(node);
      deliver(node, places.getOrDefault(node, List.of()));
    }
    places.forEach((output, own) -> deliver(output, nodes.contains(output) ? List.of() : own));
  }

  private void deliver(Expr node, List<Integer> places) {
    for (int place : places) {
      advance();
      store(OUTPUTS, place, node);
    }
  }

  Kernel kernel() {
    double[] memory = slots.keySet().stream().mapToDouble(node -> node.value().value()).toArray();
    Kernel.Part[] parts = new Kernel.Part[methods.size()];
    try {
      for (int k = 0; k < parts.length; k++) {
        parts[k] = part(methods.get(k)).newInstance(memory);
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(FAILURE, e);
    }
    return new Kernel(parts, memory, parameters);
  }

  private void advance() {
    if (count++ % NODES_PER_METHOD == 0) {
      methods.add(new ArrayList<>());
      emit(Opcodes.ALOAD, 0, "");
      emit(Opcodes.GETFIELD, 0, "memory");
      emit(Opcodes.ASTORE, MEMORY, "");
      locals.clear();
    }
  }

  /** The z of exp(z) − 1, 1 − exp(z) or log(1 + z), which would lose all digits as z tends to 0. */
  private static Optional<Expr> nearZero(Expr node) {
    Expr pair = node.op() == Op.LOG ? node.left() : node;
    if (pair.op() != (node.op() == Op.LOG ? Op.ADD : Op.SUB)
        || pair.left() != Expr.ONE && pair.right() != Expr.ONE) {
      return Optional.empty();
    }
    Expr other = pair.left() == Expr.ONE ? pair.right() : pair.left();
    return node.op() == Op.LOG
        ? Optional.of(other)
        : Optional.of(other).filter(z -> z.op() == Op.EXP).map(Expr::left);
  }

  private void compute(Expr node) {
    Optional<Expr> small = nearZero(node);
    double exponent = node.op() == Op.POW ? node.right().value().value() : Double.NaN;
    if (small.isPresent()) {
      load(small.get());
      emit(Opcodes.INVOKESTATIC, 1, node.op() == Op.LOG ? "log1p" : "expm1");
      if (node.op() == Op.SUB && node.left() == Expr.ONE) {
        emit(Opcodes.DNEG, 0, "");
      }
    } else if (exponent % 1 == 0 && exponent > 0 && exponent <= HIGHEST_UNROLLED_POWER) {
      load(node.left());
      for (int k = 1; k < exponent; k++) {
        load(node.left());
        emit(Opcodes.DMUL, 0, "");
      }
    } else {
      operate(node);
    }
    locals.put(node, MEMORY + 1 + 2 * locals.size());
    emit(Opcodes.DSTORE, locals.get(node), "");
    homes.put(node, new Home(methods.getLast(), locals.get(node)));
  }

  private void operate(Expr node) {
    if (node.op().isSwitch()) {
      emit(Opcodes.ALOAD, 0, "");
      load(node.left());
      load(node.right());
      emit(Opcodes.LDC, node.op().ordinal(), "");
      emit(Opcodes.INVOKEVIRTUAL, 0, "apply");
      return;
    }

    load(node.left());
    if (node.op().arity() == 2) {
      load(node.right());
    }
    switch (node.op()) {
      case ADD -> emit(Opcodes.DADD, 0, "");
      case SUB -> emit(Opcodes.DSUB, 0, "");
      case MUL -> emit(Opcodes.DMUL, 0, "");
      case DIV -> emit(Opcodes.DDIV, 0, "");
      case NEG -> emit(Opcodes.DNEG, 0, "");
      case SIGN -> emit(Opcodes.INVOKESTATIC, 1, "signum");
      case SECH -> emit(Opcodes.INVOKESTATIC, 1, "sech");
      default -> emit(Opcodes.INVOKESTATIC, node.op().arity(), FormulaPrinter.functionName(node));
    }
  }

  private void load(Expr node) {
    if (locals.containsKey(node)) {
      emit(Opcodes.DLOAD, locals.get(node), "");
      return;
    }
    Optional.ofNullable(homes.remove(node)).ifPresent(home -> handOn(home, slot(node)));
    int input = node.op() == Op.SYMBOL ? inputs.indexOf(node.name()) : -1;
    if (node.op() == Op.SYMBOL && input < 0 && !slots.containsKey(node)) {
      throw new IllegalArgumentException(node.name() + " has no value");
    }
    emit(Opcodes.ALOAD, input < 0 ? MEMORY : INPUTS, "");
    emit(Opcodes.LDC, input < 0 ? slot(node) : input, "");
    emit(Opcodes.DALOAD, 0, "");
  }

  /** Most nodes are used only in their own method, and need never go to memory. */
  private static void handOn(Home home, int slot) {
    home.method()
        .addAll(
            List.of(
                new Instruction(Opcodes.ALOAD, MEMORY, ""),
                new Instruction(Opcodes.LDC, slot, ""),
                new Instruction(Opcodes.DLOAD, home.local(), ""),
                new Instruction(Opcodes.DASTORE, 0, "")));
  }

  private void store(int array, int index, Expr node) {
    emit(Opcodes.ALOAD, array, "");
    emit(Opcodes.LDC, index, "");
    load(node);
    emit(Opcodes.DASTORE, 0, "");
  }

  private int slot(Expr node) {
    return slots.computeIfAbsent(node, absent -> slots.size());
  }

  private void emit(int opcode, int operand, String name) {
    methods.getLast().add(new Instruction(opcode, operand, name));
  }

  private static synchronized Constructor<? extends Kernel.Part> part(List<Instruction> code) {
    Constructor<? extends Kernel.Part> part = CLASSES.computeIfAbsent(code, Compiler::define);
    if (CLASSES.size() > MOST_CLASSES) {
      CLASSES.remove(CLASSES.keySet().iterator().next());
    }
    return part;
  }

  /** A hidden class is unloaded once no kernel uses it. */
  private static Constructor<? extends Kernel.Part> define(List<Instruction> code) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(Opcodes.V21, Opcodes.ACC_FINAL, PART + "Code", null, PART, null);
    method(
        writer,
        "<init>",
        "([D)V",
        List.of(
            new Instruction(Opcodes.ALOAD, 0, ""),
            new Instruction(Opcodes.ALOAD, 1, ""),
            new Instruction(Opcodes.INVOKESPECIAL, 0, "<init>")));
    method(writer, "run", "([D[D)V", code);
    try {
      return Objects.requireNonNull(
          MethodHandles.lookup()
              .defineHiddenClass(writer.toByteArray(), true)
              .lookupClass()
              .asSubclass(Kernel.Part.class)
              .getDeclaredConstructor(double[].class));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(FAILURE, e);
    }
  }

  private static void method(ClassWriter writer, String name, String type, List<Instruction> code) {
    MethodVisitor method = writer.visitMethod(Opcodes.ACC_PUBLIC, name, type, null, null);
    for (Instruction step : code) {
      switch (step.opcode()) {
        case Opcodes.GETFIELD -> method.visitFieldInsn(step.opcode(), PART, step.name(), "[D");
        case Opcodes.ALOAD, Opcodes.ASTORE, Opcodes.DLOAD, Opcodes.DSTORE ->
            method.visitVarInsn(step.opcode(), step.operand());
        case Opcodes.LDC -> method.visitLdcInsn(step.operand());
        case Opcodes.INVOKESPECIAL ->
            method.visitMethodInsn(step.opcode(), PART, step.name(), "([D)V", false);
        case Opcodes.INVOKEVIRTUAL ->
            method.visitMethodInsn(step.opcode(), PART, step.name(), "(DDI)D", false);
        case Opcodes.INVOKESTATIC ->
            method.visitMethodInsn(
                step.opcode(),
                Type.getInternalName(
                    Elementary.NAMES.contains(step.name()) ? Elementary.class : Math.class),
                step.name(),
                "(" + "D".repeat(step.operand()) + ")D",
                false);
        default -> method.visitInsn(step.opcode());
      }
    }
    method.visitInsn(Opcodes.RETURN);
    method.visitMaxs(0, 0);
  }
}
