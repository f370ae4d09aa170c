/** Distributions of strengths, and their numbered draws. */
package org.ecoloop.analysis.ensemble.draw;
