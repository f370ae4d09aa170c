/** The parallel loop, whose results do not depend on the number of threads. */
package org.ecoloop.numerics.parallel;
