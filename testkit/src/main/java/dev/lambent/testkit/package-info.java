/**
 * One JUnit 5 contract for each kind of plugin. A test class extends one and names its plugin:
 *
 * <pre>{@code
 * class MinnaertTest extends ReflectionModelContract {
 *     protected ReflectionModel plugin() { return new Minnaert(); }
 * }
 * }</pre>
 *
 * <p>Pictures are compared on every backend that the tests can find. The kit brings the software backend; add {@code
 * lambent-backend-opengl} to the test scope for the other.
 */
package dev.lambent.testkit;
