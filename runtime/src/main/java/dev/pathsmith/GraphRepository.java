package dev.pathsmith;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an interface whose {@link Query} methods the processor implements. For {@code Flights} it
 * writes {@code FlightsImpl}; for a nested {@code Outer.Flights}, {@code Outer_FlightsImpl}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface GraphRepository {
  /** The {@link NodeType} and {@link EdgeType} records to check the queries against, if any. */
  Class<?>[] schema() default {};
}
