package dev.pathsmith;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks the component of a {@link NodeType} that is the node's key. It reads as a property too. */
@Documented
@Retention(RetentionPolicy.CLASS)
// METHOD carries the mark to the accessor, where every compiler finds it in a class file.
@Target({ElementType.RECORD_COMPONENT, ElementType.METHOD})
public @interface Key {}
