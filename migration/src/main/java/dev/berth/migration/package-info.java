/** The OpenRewrite recipe that moves a project from Arquillian to Berth. */
@NullMarked
package dev.berth.migration;

import org.jspecify.annotations.NullMarked;
