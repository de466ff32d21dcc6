package dev.pathsmith.processor.testing;

import com.google.common.base.Throwables;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** An instance of a compiled repository, whose methods are called by name. */
public final class Instance {
  /** A reflective call. */
  interface Reflective {
    Object call() throws ReflectiveOperationException;
  }

  private final Object repository;
  private final Map<String, Method> methods = new HashMap<>();

  /** Wraps an instance of a public class without overloads. */
  public Instance(Object repository) {
    this.repository = repository;
    for (Method method : repository.getClass().getMethods()) {
      methods.put(method.getName(), method);
    }
  }

  /** Calls a method. What it throws comes through unwrapped. */
  public Object call(String name, Object... arguments) {
    Method method = Objects.requireNonNull(methods.get(name), () -> "there is no method " + name);
    return reflect(() -> method.invoke(repository, arguments));
  }

  /** Calls a method that returns a list, set or stream, and gives its rows. */
  public List<Object> rows(String name, Object... arguments) {
    Object result = call(name, arguments);
    return new ArrayList<>(
        result instanceof Stream<?> rows ? rows.toList() : (Collection<?>) result);
  }

  static Object reflect(Reflective reflective) {
    try {
      return reflective.call();
    } catch (InvocationTargetException e) {
      Throwables.throwIfUnchecked(e.getCause());
      throw new IllegalStateException(e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
