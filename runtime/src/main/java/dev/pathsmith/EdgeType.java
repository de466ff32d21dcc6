package dev.pathsmith;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a record as a type of edge. Its components are the edge's properties. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface EdgeType {
  /** The label of these edges; by default the record's name with a lower-case first letter. */
  String label() default "";

  /** The {@link NodeType} records that such an edge may start at. */
  Class<?>[] from();

  /** The {@link NodeType} records that such an edge may end at. */
  Class<?>[] to();
}
