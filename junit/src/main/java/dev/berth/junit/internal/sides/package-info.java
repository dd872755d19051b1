/** What the extension does both on the client and in the server, and what it does in the server alone. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.junit.internal.sides;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
