/** Shows Berth's adapters to Arquillian as one container. */
@NullMarked
package dev.berth.arquillian.internal;

import org.jspecify.annotations.NullMarked;
