package org.prbb.core;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What a study calls an operator or function, and the line that {@code prbb list} shows for it. Optional. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface About {
    /** One line on what it does, with its source. */
    String value();

    /** The name in a study. By default the class's name in lower case with hyphens: {@code my-operator}. */
    String name() default "";
}
