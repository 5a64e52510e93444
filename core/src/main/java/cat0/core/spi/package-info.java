/** What an oracle implements. Start at {@link cat0.core.spi.OracleProvider}. */
package cat0.core.spi;
