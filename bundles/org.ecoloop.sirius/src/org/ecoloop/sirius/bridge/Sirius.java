package org.ecoloop.sirius.bridge;

import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;

/**
 * Calls into Sirius, GMF and GEF by name. They are published on p2 sites only, so the build cannot
 * compile against them.
 */
public final class Sirius {
  private static final String DIAGRAM_UI = "org.eclipse.sirius.diagram.ui";
  private static final String AQL = "org.eclipse.sirius.common.acceleo.aql";

  /** Figures have hundreds of methods, and some are called for each line that is painted. */
  private static final ClassValue<Map<String, List<Method>>> METHODS =
      new ClassValue<>() {
        @Override
        protected Map<String, List<Method>> computeValue(Class<?> type) {
          return Stream.of(type.getMethods()).collect(Collectors.groupingBy(Method::getName));
        }
      };

  private Sirius() {}

  /** Without the AQL interpreter Sirius would draw wrong signs in silence, so both must be here. */
  public static boolean isInstalled() {
    return Platform.getBundle(DIAGRAM_UI) != null && Platform.getBundle(AQL) != null;
  }

  /** A class that Sirius's diagram editor can see. */
  public static Class<?> type(String name) {
    Bundle bundle = Platform.getBundle(DIAGRAM_UI);
    if (bundle == null) {
      throw new IllegalStateException("Sirius is not installed");
    }
    try {
      return bundle.loadClass(name);
    } catch (ClassNotFoundException e) {
      throw lacks(name, e);
    }
  }

  /** The value of the constant {@code INSTANCE} of a type. */
  public static Object instance(String type) {
    return constant(type, "INSTANCE");
  }

  public static Object constant(String type, String name) {
    try {
      return type(type).getField(name).get(null);
    } catch (ReflectiveOperationException e) {
      throw lacks(type + "." + name, e);
    }
  }

  public static Object create(String type, Object... arguments) {
    for (Constructor<?> constructor : type(type).getConstructors()) {
      if (accepts(constructor, arguments)) {
        try {
          return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException e) {
          throw failure(type, e);
        }
      }
    }
    throw lacks("a constructor of " + type, null);
  }

  /** Calls a public method of an object, or a static one of a class. */
  public static Object call(Object target, String name, Object... arguments) {
    Class<?> type = target instanceof Class<?> given ? given : target.getClass();
    for (Method method : METHODS.get(type).getOrDefault(name, List.of())) {
      if (accepts(method, arguments)) {
        // The class that declares it need not be public.
        method.trySetAccessible();
        return invoke(method, target, arguments);
      }
    }
    throw lacks(type.getName() + "." + name, null);
  }

  /** Implements an interface with the given methods. The others do nothing and return null. */
  public static Object implement(Class<?> type, Map<String, Function<Object[], Object>> methods) {
    return extend(null, methods, type);
  }

  /**
   * Implements interfaces with the given methods, and leaves the others to an object. The bundle of
   * the first interface must see the rest.
   */
  public static Object extend(
      Object base, Map<String, Function<Object[], Object>> methods, Class<?>... types) {
    InvocationHandler handler =
        (self, method, arguments) -> {
          if (methods.containsKey(method.getName())) {
            return methods.get(method.getName()).apply(arguments);
          }
          return switch (method.getName()) {
            case "equals" -> self == arguments[0];
            case "hashCode" -> System.identityHashCode(self);
            case "toString" -> "Ecoloop's " + types[0].getSimpleName();
            default -> base == null ? null : delegate(method, base, arguments);
          };
        };
    return Proxy.newProxyInstance(types[0].getClassLoader(), types, handler);
  }

  /** A copy of a collection that Sirius returned, with only the elements of one type. */
  public static <T> List<T> list(Object collection, Class<T> type) {
    return ((Collection<?>) collection).stream().filter(type::isInstance).map(type::cast).toList();
  }

  private static Object invoke(Method method, Object target, Object[] arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (ReflectiveOperationException e) {
      throw failure(method.toString(), e);
    }
  }

  /** Throws what the method throws, since its caller in Sirius may catch a checked exception. */
  private static Object delegate(Method method, Object base, Object[] arguments) throws Throwable {
    try {
      return method.invoke(base, arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }

  private static boolean accepts(Executable method, Object[] arguments) {
    if (method.getParameterCount() != arguments.length) {
      return false;
    }
    Class<?>[] types = method.getParameterTypes();
    for (int i = 0; i < types.length; i++) {
      Class<?> boxed = MethodType.methodType(types[i]).wrap().returnType();
      if (arguments[i] == null ? types[i].isPrimitive() : !boxed.isInstance(arguments[i])) {
        return false;
      }
    }
    return true;
  }

  private static RuntimeException failure(String name, ReflectiveOperationException e) {
    if (!(e instanceof InvocationTargetException)) {
      return lacks(name, e);
    }
    return e.getCause() instanceof RuntimeException unchecked
        ? unchecked
        : new IllegalStateException(e.getCause().getMessage(), e.getCause());
  }

  private static IllegalStateException lacks(String name, Throwable cause) {
    return new IllegalStateException("This version of Sirius lacks " + name, cause);
  }
}
