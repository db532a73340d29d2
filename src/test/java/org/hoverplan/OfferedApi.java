package org.hoverplan;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hoverplan.internal.Door;

/** The offered classes and their members, a line each. Running it rewrites the checked-in list. */
final class OfferedApi {
  static final Path LIST = Path.of("src", "test", "resources", "offered-api.txt");
  static final JavaClasses MAIN =
      new ClassFileImporter()
          .importUrl(Scenario.class.getProtectionDomain().getCodeSource().getLocation());

  private OfferedApi() {}

  public static void main(String[] args) throws IOException {
    Files.write(LIST, lines());
  }

  static Stream<Class<?>> types() {
    return MAIN.stream()
        .filter(type -> !type.getPackageName().contains(".internal"))
        .<Class<?>>map(JavaClass::reflect)
        .filter(OfferedApi::isOffered);
  }

  /** Each line is the class, a colon, and one thing that a program may rely on. */
  static List<String> lines() {
    return types()
        .flatMap(type -> facts(type).map(fact -> shortened(type.getName() + ": " + fact)))
        .sorted()
        .toList();
  }

  private static boolean isOffered(Class<?> type) {
    if (type.isArray()) {
      return isOffered(type.getComponentType());
    }
    return !type.getName().startsWith("org.hoverplan.")
        || (Modifier.isPublic(type.getModifiers())
            && !type.getPackageName().contains(".internal")
            && !type.isAnnotationPresent(Door.class)
            && (type.getEnclosingClass() == null || isOffered(type.getEnclosingClass())));
  }

  private static Stream<String> facts(Class<?> type) {
    String kind =
        type.isEnum()
            ? "enum"
            : type.isRecord() ? "record" : type.isInterface() ? "interface" : "class";
    boolean open = !type.isEnum() && !type.isSealed() && !Modifier.isFinal(type.getModifiers());
    Stream<String> supertypes =
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
            .filter(parent -> !List.of(Object.class, Record.class, Enum.class).contains(parent))
            .map(parent -> "is a " + parent.getName());
    Stream<String> fields =
        Arrays.stream(type.getDeclaredFields())
            .filter(field -> Modifier.isPublic(field.getModifiers()))
            .map(OfferedApi::describe);
    Stream<String> calls =
        Stream.<Executable>concat(
                Arrays.stream(type.getDeclaredConstructors()),
                Arrays.stream(type.getDeclaredMethods()))
            .filter(OfferedApi::isCallable)
            .map(OfferedApi::describe);
    return Stream.of(Stream.of(open ? "open " + kind : kind), supertypes, fields, calls)
        .flatMap(facts -> facts);
  }

  private static boolean isCallable(Executable call) {
    return (call.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
        && !call.isSynthetic()
        && !call.isAnnotationPresent(Door.class)
        && !List.of("equals", "hashCode", "toString").contains(call.getName())
        && Arrays.stream(call.getParameterTypes()).allMatch(OfferedApi::isOffered)
        && (!(call instanceof Method method) || isOffered(method.getReturnType()));
  }

  private static String describe(Field field) {
    return field.isEnumConstant()
        ? "constant %s, number %d"
            .formatted(
                field.getName(),
                Arrays.stream(field.getType().getEnumConstants())
                    .map(constant -> ((Enum<?>) constant).name())
                    .toList()
                    .indexOf(field.getName()))
        : withoutOwner(field.toGenericString(), field.getDeclaringClass());
  }

  private static String describe(Executable call) {
    return withoutOwner(call.toGenericString(), call.getDeclaringClass());
  }

  private static String withoutOwner(String signature, Class<?> owner) {
    return signature
        .replace(owner.getName() + ".", "")
        .replace(owner.getName() + "(", "new(")
        .replace("public ", "");
  }

  private static String shortened(String line) {
    return line.replaceAll("org\\.hoverplan\\.|java\\.(lang|util)\\.", "");
  }
}
