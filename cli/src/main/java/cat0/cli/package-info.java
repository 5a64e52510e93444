/** The {@code cat0} command. It is a program, not API. */
@NullMarked
package cat0.cli;

import org.jspecify.annotations.NullMarked;
