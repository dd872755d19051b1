/** What the extension does both on the client and in the server, and what it does in the server alone. */
@NullMarked
package dev.berth.junit.internal.sides;

import org.jspecify.annotations.NullMarked;
