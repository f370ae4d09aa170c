/** The search for the smallest changes that make a model stable more often. */
package org.ecoloop.analysis.ensemble.advice;
