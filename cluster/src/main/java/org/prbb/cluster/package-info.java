/**
 * Runs a study on Apache Spark. The driver cuts the missing runs into batches, executors make them as local threads
 * would, and the driver writes each batch to the results folder as it arrives.
 */
@NullMarked
package org.prbb.cluster;

import org.jspecify.annotations.NullMarked;
