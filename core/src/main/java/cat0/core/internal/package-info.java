/** Helpers that the project's own modules share. They are not API, and change without notice. */
package cat0.core.internal;
