/** What is wrong or doubtful in a model, one rule to a class. */
package org.ecoloop.model.validation;
