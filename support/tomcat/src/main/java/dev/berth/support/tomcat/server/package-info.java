/** What runs inside Tomcat. It uses neither the SPI nor the toolkit, which an installed Tomcat lacks. */
@NullMarked
package dev.berth.support.tomcat.server;

import org.jspecify.annotations.NullMarked;
