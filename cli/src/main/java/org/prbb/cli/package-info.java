/** The {@code prbb} command. Each subcommand reads its flags, calls the libraries and prints. */
@NullMarked
package org.prbb.cli;

import org.jspecify.annotations.NullMarked;
