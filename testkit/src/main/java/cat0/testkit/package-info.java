/** Tests for oracles and solvers. Start at {@link cat0.testkit.OracleContract}. */
package cat0.testkit;
