/** Deploys to Tomcat through its manager. Only {@code TomcatManager} is for users. */
@NullMarked
package dev.berth.support.tomcat;

import org.jspecify.annotations.NullMarked;
