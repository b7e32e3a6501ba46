import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Lists what a program can use of the named classes. Inherited members count as a class's own, so
 * that moving one to a superclass changes nothing.
 */
public final class Api {
  private static final Map<String, String> FACTS = new TreeMap<>();

  public static void main(String[] names) throws Exception {
    for (String name : names) {
      list(Class.forName(name));
    }
    FACTS.forEach((name, value) -> System.out.println(name + "\t" + value));
  }

  private static void list(Class<?> type) throws Exception {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    String name = type.getName();
    FACTS.put(name, type.isInterface() ? "interface" : type.isEnum() ? "enum" : "class");
    for (Constructor<?> constructor : type.getConstructors()) {
      if (!Modifier.isAbstract(type.getModifiers())) {
        FACTS.put(name + " new" + signature(constructor), list(constructor.getExceptionTypes()));
      }
    }
    boolean open = type.isInterface() || type.getConstructors().length > 0;
    if (open && !type.isSealed() && !Modifier.isFinal(type.getModifiers())) {
      // One more abstract method would break every implementation.
      FACTS.put(
          name + " can be extended by defining",
          Arrays.stream(type.getMethods())
              .filter(method -> Modifier.isAbstract(method.getModifiers()))
              .map(method -> method.getName() + signature(method))
              .sorted()
              .collect(Collectors.joining(" ")));
    }
    for (Field field : type.getFields()) {
      boolean constant = Modifier.isStatic(field.getModifiers());
      FACTS.put(
          name + " " + field.getName(),
          field.getGenericType().getTypeName() + (constant ? " = " + field.get(null) : ""));
    }
    inherit(name, type);
    for (Class<?> nested : type.getDeclaredClasses()) {
      list(nested);
    }
  }

  private static void inherit(String name, Class<?> from) {
    if (from == null || from == Object.class) {
      return;
    }
    if (Modifier.isPublic(from.getModifiers()) && !from.getName().equals(name)) {
      FACTS.put(name + " is a " + from.getName(), "");
    }
    if (!from.getName().startsWith("org.jointdep.")) {
      inherit(name, from.getSuperclass());
      return;
    }
    for (Method method : from.getDeclaredMethods()) {
      if (Modifier.isPublic(method.getModifiers()) && !method.isSynthetic() && !ofObject(method)) {
        FACTS.putIfAbsent(
            name + " " + method.getName() + signature(method),
            (Modifier.isStatic(method.getModifiers()) ? "static " : "")
                + method.getGenericReturnType().getTypeName()
                + (method.getExceptionTypes().length == 0 ? "" : " throws ")
                + list(method.getExceptionTypes()));
      }
    }
    inherit(name, from.getSuperclass());
    Arrays.stream(from.getInterfaces()).forEach(face -> inherit(name, face));
  }

  private static boolean ofObject(Method method) {
    return Arrays.stream(Object.class.getMethods())
        .anyMatch(
            m -> m.getName().equals(method.getName()) && signature(m).equals(signature(method)));
  }

  private static String signature(Executable code) {
    return "(" + list(code.getGenericParameterTypes()) + (code.isVarArgs() ? "...)" : ")");
  }

  private static String list(Type[] types) {
    return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }
}
