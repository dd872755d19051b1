/** The API of wildfly-arquillian, on Berth's adapters. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.arquillian.internal.wildfly;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
