/** The entrance for commands, whichever protocol carries them. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.runtime.internal.shared.runner;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
