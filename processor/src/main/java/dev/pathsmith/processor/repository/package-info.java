/**
 * Reads Java elements into plain values: a repository, its methods, their types and the schema. The
 * entry point is {@link dev.pathsmith.processor.repository.RepositoryReader}.
 */
@NullMarked
package dev.pathsmith.processor.repository;

import org.jspecify.annotations.NullMarked;
