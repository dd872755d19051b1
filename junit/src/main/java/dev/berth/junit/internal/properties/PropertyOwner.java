package dev.berth.junit.internal.properties;

import java.util.regex.Pattern;

/** Whose a system property is. Surefire sets the user's and its own alike, so only the name can tell. */
enum PropertyOwner {
    /** The JVM, the build or the IDE: it describes the client, and would be wrong in a server. */
    CLIENT,
    /** Berth, JUnit, a server or a library that servers are made of. */
    TOOL,
    USER;

    private static final Pattern OF_THE_CLIENT = Pattern.compile(String.join(
            "|",
            "(java|javax|jdk|sun|com\\.sun(?!\\.aas)|awt|apple|jna|jansi|ibm|com\\.ibm|graalvm|jvmci)\\..*",
            "os\\.(name|arch|version)",
            "user\\.(dir|home|name|timezone|(language|country|region|script|variant|extensions)(\\.(display|format))?)",
            "(file|path|line)\\.separator|(file|native|stdin|stdout|stderr)\\.encoding|file\\.encoding\\.pkg",
            "(https?|ftp)\\.(proxy\\w+|nonProxyHosts|agent|keepAlive|protocols)|socks(Proxy|NonProxy)\\w+",
            "(maven|mvnd|surefire|failsafe|classworlds|aether|guice|library\\.jansi|org\\.gradle|idea|intellij)\\..*",
            "env\\.[A-Z_][A-Z\\d_]*",
            "basedir|localRepository|test|it\\.test|groups|excludedGroups|skipTests|skipITs|argLine|forkCount",
            "reuseForks|failIfNoTests|trimStackTrace|style\\.color"));

    private static final Pattern OF_A_TOOL = Pattern.compile(String.join(
            "|",
            "(berth|arq|arquillian|junit|jacoco-agent|jboss|wildfly|catalina|glassfish|payara|felix|osgi|jgroups)\\..*",
            "(org\\.(jboss|wildfly|glassfish|osgi|slf4j|apache\\.(catalina|tomcat))|com\\.sun\\.aas|fish\\.payara)\\..*",
            "module\\.path|logging\\.configuration"));

    static PropertyOwner of(String name) {
        if (OF_THE_CLIENT.matcher(name).matches()) {
            return CLIENT;
        }
        return OF_A_TOOL.matcher(name).matches() ? TOOL : USER;
    }
}
