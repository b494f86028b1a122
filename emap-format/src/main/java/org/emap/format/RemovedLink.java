package org.emap.format;

/**
 * A link that the shapes of two segments suggest and a user has left out, so that no update may
 * make it. Like a link it is directed.
 *
 * @param source the id of the segment that would hold it
 * @param kind where the neighbour lies
 * @param target the neighbour's id
 */
public record RemovedLink(int source, LinkKind kind, int target) {}
