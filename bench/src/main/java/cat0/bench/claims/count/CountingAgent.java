package cat0.bench.claims.count;

import java.io.IOException;
import java.io.InputStream;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * The Java agent that makes everything on the class path, and the JDK's collections, add to {@link
 * Counter}. That slows the code down, so a JVM that counts is never timed.
 */
public final class CountingAgent implements ClassFileTransformer {
  private static final List<String> uncounted = new ArrayList<>();

  private CountingAgent() {}

  /** Writes the agent's jar into a folder, and returns the options of a JVM that counts. */
  public static List<String> jvmOptions(Path folder) throws IOException {
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.putValue("Premain-Class", CountingAgent.class.getName());
    attributes.putValue("Can-Retransform-Classes", "true");
    Path jar = folder.resolve("counter.jar");
    jar.toFile().deleteOnExit();
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
        InputStream counter = Counter.class.getResourceAsStream("Counter.class")) {
      out.putNextEntry(new JarEntry(internalName(Counter.class) + ".class"));
      Objects.requireNonNull(counter).transferTo(out);
    }
    return List.of(
        "-Xbootclasspath/a:" + jar,
        "-javaagent:" + jar,
        // The tally is not atomic, so parallel builds are made to run on one thread.
        "-XX:ActiveProcessorCount=1",
        "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0",
        // The compiler would put its own code, which counts nothing, in place of these methods.
        "-XX:+UnlockDiagnosticVMOptions",
        "-XX:DisableIntrinsic=_copyOf,_copyOfRange,_equalsB,_equalsC");
  }

  /** Called by the JVM before {@code main}. */
  public static void premain(@Nullable String options, Instrumentation instrumentation)
      throws UnmodifiableClassException {
    Counter.tick();
    instrumentation.addTransformer(new CountingAgent(), true);
    // Classes that the rewriting itself loads are passed over until the second round.
    for (int round = 0; round < 2; round++) {
      instrumentation.retransformClasses(
          Arrays.stream(instrumentation.getAllLoadedClasses())
              .filter(instrumentation::isModifiableClass)
              .filter(type -> isCounted(type.getClassLoader(), internalName(type)))
              .toArray(Class<?>[]::new));
    }
  }

  /** Returns the classes that could not be rewritten, whose look-ups are missing from the tally. */
  public static synchronized List<String> uncounted() {
    return List.copyOf(uncounted);
  }

  @Override
  public byte @Nullable [] transform(
      @Nullable ClassLoader loader,
      @Nullable String name,
      @Nullable Class<?> redefined,
      @Nullable ProtectionDomain domain,
      byte[] code) {
    if (name == null || !isCounted(loader, name)) {
      return null;
    }
    try {
      return rewrite(code);
    } catch (RuntimeException tooLargeOrTooNew) {
      synchronized (CountingAgent.class) {
        uncounted.add(name);
      }
      return null;
    }
  }

  private static boolean isCounted(@Nullable ClassLoader loader, String name) {
    if (loader == null) {
      return name.startsWith("java/util/") || name.startsWith("java/math/");
    }
    return !name.startsWith("cat0/bench/claims/count/")
        && !name.startsWith("org/objectweb/asm/")
        && !name.startsWith("org/openjdk/jol/");
  }

  private static String internalName(Class<?> type) {
    return type.getName().replace('.', '/');
  }

  private static byte[] rewrite(byte[] code) {
    ClassReader reader = new ClassReader(code);
    ClassWriter writer = new ClassWriter(reader, 0);
    reader.accept(
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            MethodVisitor next = super.visitMethod(access, name, descriptor, signature, exceptions);
            return new CountingMethod(next, name, descriptor);
          }
        },
        0);
    return writer.toByteArray();
  }
}
