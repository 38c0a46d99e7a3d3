/** Expression graphs in the form that backends compile, with a reference evaluator that defines their meaning. */
package dev.lambent.program;
