package org.ecoloop.checks.release;

import static org.ecoloop.checks.release.Promises.DEMAND;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;

/** What code in another bundle can do with a type, and what it must do to extend it. */
final class TypeFacts {
  private static final int VISIBLE = Modifier.PUBLIC | Modifier.PROTECTED;
  private static final String OF_OBJECT = ".* (equals\\(Object\\)|hashCode\\(\\)|toString\\(\\))";

  private TypeFacts() {}

  static boolean isVisible(Class<?> type) {
    return (type.getModifiers() & VISIBLE) != 0;
  }

  /** Without the packages of Java and Eclipse, and without Ecoloop's prefix. */
  static String name(Type type) {
    return type.getTypeName()
        .replaceAll("org\\.ecoloop\\.|(java|org\\.eclipse)\\.([a-z]++\\.)++", "");
  }

  static Set<String> of(Class<?> type) {
    Set<String> facts = new HashSet<>(Set.of(type.isInterface() ? "interface" : "class"));
    for (Class<?> each : lineage(type)) {
      if (each.getName().startsWith("org.ecoloop.")) {
        supertypes(each).filter(TypeFacts::isVisible).forEach(up -> facts.add("is " + name(up)));
        visible(each.getDeclaredFields()).map(TypeFacts::field).forEach(facts::add);
        visible(each.getDeclaredMethods()).map(TypeFacts::signature).forEach(facts::add);
      }
    }
    facts.removeIf(fact -> fact.matches(OF_OBJECT));
    visible(type.getDeclaredConstructors()).map(TypeFacts::signature).forEach(facts::add);
    // Only EMF implements the interfaces of the metamodel.
    if (!Modifier.isFinal(type.getModifiers())
        && !type.isSealed()
        && !EObject.class.isAssignableFrom(type)) {
      facts.add("extendable");
      demands(type).forEach(demand -> facts.add(DEMAND + demand));
    }
    if (!Modifier.isAbstract(type.getModifiers()) && type.getConstructors().length > 0) {
      facts.add("concrete");
    }
    return facts;
  }

  private static Stream<String> demands(Class<?> type) {
    return Stream.concat(Stream.of(type.getMethods()), visible(type.getDeclaredMethods()))
        .filter(method -> method.getDeclaringClass().getName().startsWith("org.ecoloop."))
        .filter(method -> (method.getModifiers() & (Modifier.ABSTRACT | Modifier.FINAL)) != 0)
        .map(
            method ->
                (Modifier.isFinal(method.getModifiers()) ? "final " : "abstract ")
                    + method.getName()
                    + names(method.getParameterTypes(), "(", ")"));
  }

  private static Set<Class<?>> lineage(Class<?> type) {
    Set<Class<?>> all = new LinkedHashSet<>(Set.of(type));
    supertypes(type).forEach(up -> all.addAll(lineage(up)));
    return all;
  }

  private static Stream<Class<?>> supertypes(Class<?> type) {
    return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .filter(up -> up != Object.class && up != Record.class);
  }

  private static <T extends Member> Stream<T> visible(T[] members) {
    return Stream.of(members)
        .filter(member -> (member.getModifiers() & VISIBLE) != 0 && !member.isSynthetic());
  }

  private static String field(Field field) {
    if (field.isEnumConstant()) {
      return field.getName();
    }
    // Compilers copy the IDs of the metamodel's classes and features into their users.
    if (EPackage.class.isAssignableFrom(field.getDeclaringClass())
        && field.getType() == int.class
        && !field.getName().endsWith("_COUNT")) {
      try {
        return field.getName() + "=" + field.getInt(null);
      } catch (IllegalAccessException e) {
        throw new IllegalStateException(e);
      }
    }
    return modifiers(field) + name(field.getGenericType()) + " " + field.getName();
  }

  private static String signature(Executable member) {
    Class<?>[] thrown = member.getExceptionTypes();
    return modifiers(member)
        + (member instanceof Constructor
            ? "new"
            : name(((Method) member).getGenericReturnType()) + " " + member.getName())
        + names(member.getGenericParameterTypes(), "(", member.isVarArgs() ? "...)" : ")")
        + (thrown.length == 0 ? "" : names(thrown, " throws ", ""));
  }

  private static String modifiers(Member member) {
    String words =
        Modifier.toString(member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC));
    return words.isEmpty() ? "" : words + " ";
  }

  private static String names(Type[] types, String before, String after) {
    return Stream.of(types).map(TypeFacts::name).collect(Collectors.joining(",", before, after));
  }
}
