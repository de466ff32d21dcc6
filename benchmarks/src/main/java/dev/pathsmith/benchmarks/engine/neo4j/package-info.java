/** The workloads in Cypher, on embedded Neo4j Community Edition. */
@NullMarked
package dev.pathsmith.benchmarks.engine.neo4j;

import org.jspecify.annotations.NullMarked;
