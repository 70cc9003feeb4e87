/** The contract that every installed engine must keep. */
package org.hedgeway.engine.tests;
