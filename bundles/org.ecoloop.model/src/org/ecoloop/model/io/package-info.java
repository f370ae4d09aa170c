/** Safe reading and atomic writing of files, and the migration of earlier formats. */
package org.ecoloop.model.io;
