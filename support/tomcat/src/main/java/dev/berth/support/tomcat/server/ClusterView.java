package dev.berth.support.tomcat.server;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;
import org.apache.catalina.ha.CatalinaCluster;

/** Reads a cluster's members. It is a class of its own, since an installation may lack Tomcat's jars for clusters. */
final class ClusterView {
    private ClusterView() {}

    /** Returns the ports of the other members, separated by spaces. */
    static String portsSeenBy(Object cluster) {
        return Stream.of(((CatalinaCluster) cluster).getMembers())
                .map(member -> String.valueOf(member.getPort()))
                .collect(joining(" "));
    }
}
